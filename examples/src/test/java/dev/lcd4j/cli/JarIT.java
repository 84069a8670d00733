package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar and its launcher, from another folder and with LC_ALL=C. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class JarIT {
  @TempDir Path folder;

  private Child inSmallHeap(String... args) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Child.JAVA, "-Xmx32m", "-XX:+UseSerialGC", "-jar"));
    command.add(Child.JAR.toString());
    command.addAll(List.of(args));
    return new Child(folder, command);
  }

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
  void tailTakesALineOf50Megabytes() throws Exception {
    try (Child child = inSmallHeap("tail")) {
      byte[] megabyte = "0123456789abcdef".repeat(65_536).getBytes(UTF_8);
      for (int i = 0; i < 50; i++) {
        child.process.getOutputStream().write(megabyte);
      }
      child.process.getOutputStream().write("end".getBytes(UTF_8));
      assertThat(child.finish().rows()).containsExactly("0123456789abcdef", "end");
    }
  }

  @Test
  void replayTakes100Megabytes() throws Exception {
    Path trace = folder.resolve("start.vcd");
    Outcome.of("show", "Hello", "--trace", trace.toString());
    try (Child child = inSmallHeap("replay", "-")) {
      OutputStream in = child.process.getOutputStream();
      Files.copy(trace, in);
      // With RS low and D4 to D7 at 1000, each two pulses set the address 08.
      in.write("#200000000\n0a\n0k\n0l\n0m\n1n\n".getBytes(UTF_8));
      long time = 200_000_000;
      for (long sent = 0; sent < 100 << 20; ) {
        StringBuilder pulses = new StringBuilder();
        for (int i = 0; i < 10_000; i++) {
          time += 100_000;
          pulses.append('#').append(time).append("\n1c\n#").append(time + 1000).append("\n0c\n");
        }
        in.write(pulses.toString().getBytes(UTF_8));
        sent += pulses.length();
      }
      Outcome outcome = child.finish();
      assertThat(outcome.rows()).containsExactly("Hello", "");
      assertThat(outcome.out()).contains("No timing faults.");
    }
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
