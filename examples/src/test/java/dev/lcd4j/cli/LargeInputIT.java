package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Streams more through the packaged jar than its heap could hold. */
@EnabledIfSystemProperty(
    named = "large.input",
    matches = "true",
    disabledReason = "It is slow; .ci/run runs it.")
class LargeInputIT {
  @TempDir Path folder;

  private Child inSmallHeap(String... args) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Child.JAVA, "-Xmx32m", "-XX:+UseSerialGC", "-jar"));
    command.add(Child.JAR.toString());
    command.addAll(List.of(args));
    return new Child(folder, command);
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
}
