package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar and its launcher, from another folder and with LC_ALL=C. */
@EnabledOnOs({OS.LINUX, OS.MAC})
public class JarIT {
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
        shell(
            "\"$1\" -jar copy.jar --version && \"$1\" -jar copy.jar show Łódź -5°C"
                + " --gif ü.gif && test -s ü.gif && rm ü.gif");
    assertThat(outcome.out()).containsPattern("^lcd4j \\d+\\.\\d+\\.\\d+\n");
    assertThat(outcome.rows()).containsExactly("Łódź", "-5°C");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fileNamesAndHomeNeedNeitherALocaleNorAShell() throws Exception {
    String script =
        """
        mkdir Büro; cd Büro; echo é >é.txt; echo 'model = 8x1' >../ö.conf
        HOME=${PWD%%/*} LC_ALL=xx_XX.UTF-8 "$1" -jar '%s' --options '~/ö.conf' show --file é.txt
        cd ..; rm -r Büro ö.conf
        """;
    assertThat(shell(script.formatted(Child.JAR)).rows()).containsExactly("é");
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
    archiveIsUsedAndABadOneCostsOnlyTime(root.resolve("examples/target/start"));
  }

  // Making an archive takes seconds, so this goes on with the one that is there.
  private void archiveIsUsedAndABadOneCostsOnlyTime(Path cache) throws Exception {
    // With -Xshare:on, Java refuses to start from an archive that does not fit.
    assertThat(shell("_JAVA_OPTIONS='-Xshare:on -XX:+PrintCommandLineFlags' bin/lcd show x").out())
        .contains("classes.jsa", "│x ");
    String spoil = "(cd '%s'/* && rm *.jsa && echo junk >classes.jsa && touch -r jar *.jsa)";
    Outcome outcome = shell(spoil.formatted(cache) + " && bin/lcd show x");
    assertThat(outcome.rows()).containsExactly("x", "");
    assertThat(outcome.out().lines()).hasSize(4);
    // A file in the folder's place stops even root from writing there.
    assertThat(shell("rm -rf '%s' && touch '%<s' && bin/lcd show x".formatted(cache)).rows())
        .containsExactly("x", "");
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

  public static void assertLoadedNoSimulator(Path classLog) throws IOException {
    assertThat(Files.readAllLines(classLog))
        .anyMatch(line -> line.contains("dev.lcd4j.Display "))
        .noneMatch(line -> line.matches(".* (dev\\.lcd4j\\.mock|java\\.awt|javax\\.imageio)\\..*"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void signalEndsACommandWhoseLogNobodyReads() throws Exception {
    Path pages =
        Files.writeString(folder.resolve("pages"), "0123456789\fabcdefghij\f".repeat(5000));
    Path trace = folder.resolve("trace.vcd");
    Process lcd =
        new ProcessBuilder(
                Child.JAVA,
                "-jar",
                Child.JAR.toString(),
                "frames",
                "--verbose",
                "--file",
                pages.toString(),
                "--trace",
                trace.toString())
            .start();
    try {
      // The log is far longer than a pipe holds, so the command stalls soon after this.
      assertThat(lcd.getErrorStream().readNBytes(10_000)).hasSize(10_000);
      for (int waiting = -1; waiting < lcd.getErrorStream().available(); ) {
        waiting = lcd.getErrorStream().available();
        assertThat(lcd.waitFor(200, TimeUnit.MILLISECONDS)).isFalse();
      }
      lcd.toHandle().destroy(); // Process.destroy would also close the pipe.
      assertThat(lcd.waitFor(30, TimeUnit.SECONDS)).as("it ended").isTrue();
      assertThat(lcd.exitValue()).isEqualTo(143);
      assertThat(new String(lcd.getInputStream().readAllBytes(), UTF_8))
          .as("it tidied up")
          .contains("└");
    } finally {
      lcd.destroyForcibly();
    }
  }

  @Test
  void jarHoldsNeitherLinuxfsNorJsch() throws IOException {
    try (JarFile jar = new JarFile(Child.JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .noneMatch(name -> name.contains("linuxfs") || name.contains("jsch"));
    }
  }
}
