package dev.lcd4j.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times whole processes. Its own main is the bare JVM to compare with. */
final class StartUp {
  private static final int RUNS = 11;

  private StartUp() {}

  public static void main(String[] args) {}

  /** Returns the median milliseconds, with the launcher's flags. */
  static double millis(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    long[] times = new long[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      if (!process.waitFor(60, TimeUnit.SECONDS) || process.exitValue() != 0) {
        process.destroy();
        throw new IOException("This failed: " + command);
      }
      times[run] = System.nanoTime() - start;
    }
    Arrays.sort(times);
    return times[RUNS / 2] / 1e6;
  }
}
