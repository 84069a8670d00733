package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When lcd.jar loads JNA, and what it says. CI also runs this on JDK 25, which warns of JNI. */
@EnabledOnOs(OS.LINUX)
class NativeCodeIT {
  private static final String ON_A_CHIP = "--gpio-chip ./gpiochip0 --rs 1 --en 2 --data 3,4,5,6 ";

  @TempDir Path folder;

  private Outcome lcd(String javaOption, String line) throws Exception {
    Files.writeString(folder.resolve("gpiochip0"), "");
    List<String> command = new ArrayList<>(List.of(Child.JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(javaOption, "-jar", Child.JAR.toString()));
    command.addAll(List.of(line.split(" ")));
    try (Child child = new Child(folder, command)) {
      return child.finish();
    }
  }

  @Test
  void simulatorLoadsNeitherJnaNorPi4j() throws Exception {
    assertThat(lcd("-Xlog:class+load:file=loaded", "show Hello").rows()).contains("Hello");
    assertThat(folder.resolve("loaded"))
        .content()
        .contains("dev.lcd4j.Display ")
        .doesNotContain("com.sun.jna.", "com.pi4j.");
  }

  @Test
  void realIoctlPrintsNothingButItsResult() throws Exception {
    Outcome outcome = lcd("-Djna.tmpdir=" + folder, ON_A_CHIP + "show x");
    outcome.assertFailed(1, "gpiochip0 is not a GPIO chip: wrong kind of device");
    assertThat(outcome.err()).hasLineCount(1);
  }

  @Test
  void folderThatJnaCannotUseNamesTheCure() throws Exception {
    lcd("-Djna.tmpdir=/dev/null/none", ON_A_CHIP + "show x")
        .assertFailed(1, "JNA cannot unpack", "-Djna.tmpdir=FOLDER");
  }
}
