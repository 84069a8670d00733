package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar and its launcher, from another folder and with LC_ALL=C. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class JarIT {
  @TempDir Path folder;

  // Through a script, so that the arguments' bytes do not depend on this JVM's locale.
  private Outcome shell(String script) throws Exception {
    Path file = Files.writeString(folder.resolve("script"), script);
    try (Child child = new Child(folder, List.of("sh", file.toString(), Child.JAVA))) {
      return child.finish();
    }
  }

  @Test
  void copiedJarKnowsItsVersionAndReadsUtf8Arguments() throws Exception {
    Files.copy(Child.JAR, folder.resolve("copy.jar"));
    Outcome outcome =
        shell("\"$1\" -jar copy.jar --version && \"$1\" -jar copy.jar show Łódź -5°C");
    assertThat(outcome.out()).containsPattern("^lcd4j \\d+\\.\\d+\\.\\d+\n");
    assertThat(outcome.rows()).containsExactly("Łódź", "-5°C");
  }

  @Test
  void launcherWorksThroughALinkAndInAPathWithSpaces() throws Exception {
    Path root = folder.resolve("my projects");
    for (String module : List.of("driver", "driver-mock", "examples")) {
      Files.createDirectories(root.resolve(module + "/src/main"));
      Files.createFile(root.resolve(module + "/pom.xml"));
    }
    Files.createFile(root.resolve("pom.xml"));
    Files.copy(Path.of("lcd"), root.resolve("examples/lcd"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(
        Child.JAR, Files.createDirectory(root.resolve("examples/target")).resolve("lcd.jar"));
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("bin")).resolve("lcd"),
        Path.of("../my projects/examples/lcd"));

    assertThat(shell("echo 'two  words' > é.txt; bin/lcd show --file é.txt; rm é.txt").rows())
        .containsExactly("two  words", "");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void wiringOffAPiIsAnErrorAndLoadsNeitherSimulatorNorPictureCode() throws Exception {
    shell(
            "\"$1\" -Xlog:class+load:file=loaded -jar '%s' --rs 25 --en 24 --data 23,17,18,22 show x"
                .formatted(Child.JAR))
        .assertFailed(1, "not a Raspberry Pi", "--simulate");
    assertLoadedNoSimulator(folder.resolve("loaded"));
  }

  static void assertLoadedNoSimulator(Path classLog) throws IOException {
    assertThat(Files.readAllLines(classLog))
        .anyMatch(line -> line.contains("dev.lcd4j.Display "))
        .noneMatch(line -> line.matches(".* (dev\\.lcd4j\\.mock|java\\.awt|javax\\.imageio)\\..*"));
  }
}
