package dev.lcd4j.bench;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.command.LcdCommand;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Times "lcd show --row" from start to exit, while "lcd tail" has a simulated backpack. */
final class HandOverTable {
  private static final int RUNS = 21;

  // No machine has this bus, so a run that is not handed over fails.
  private static final String PLACE = "--i2c=250:0x27";

  private HandOverTable() {}

  static void print() throws IOException, InterruptedException {
    Commands.run(List.of("./lcd", "--version")); // It makes its class archive.
    MockBus bus = MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
    double[] handed = new double[RUNS];
    double[] simulated = new double[RUNS];
    CompletableFuture<Integer> tail;
    try (PipedOutputStream input = new PipedOutputStream()) {
      tail = startTail(bus, input);
      for (int run = 0; run < RUNS; run++) {
        handed[run] = millis("./lcd", PLACE, "show", "--row", "1", "Run " + run);
        LcdAssert.assertThat(bus).shows("log", "Run " + run);
        simulated[run] = millis("./lcd", PLACE, "--simulate", "show", "--row", "1", "Run " + run);
      }
    }
    tail.join();
    System.out.println("| `lcd show --row` | ms |");
    System.out.println("|---|--:|");
    System.out.printf("| Handed to a running `tail` | %.0f |%n", median(handed));
    System.out.printf("| In the simulator | %.0f |%n", median(simulated));
  }

  private static CompletableFuture<Integer> startTail(MockBus bus, PipedOutputStream input)
      throws IOException {
    Environment real = Environment.ofProcess();
    Environment standIn =
        new Environment(
            new PipedInputStream(input),
            real.out(),
            real.err(),
            false,
            false,
            Clock.system(),
            wiring -> bus,
            real.stateFolders());
    input.write("log".getBytes(StandardCharsets.UTF_8));
    CompletableFuture<Integer> tail =
        CompletableFuture.supplyAsync(() -> LcdCommand.run(List.of(PLACE, "tail"), standIn));
    while (!tail.isDone() && !bus.screen().rows().get(0).startsWith("log")) {
      Clock.system().waitFor(Duration.ofMillis(10));
    }
    return tail;
  }

  private static double millis(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Commands.run(List.of(command));
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] times) {
    Arrays.sort(times);
    return times[times.length / 2];
  }
}
