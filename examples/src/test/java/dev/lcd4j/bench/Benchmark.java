package dev.lcd4j.bench;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.SimulatedModule;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/** Prints the tables of docs/performance.md. It fails on a wrong screen or a timing fault. */
public final class Benchmark {
  private static final Model MODEL = GpioRun.MODEL;
  private static final List<String> TABLES =
      List.of(
          "kernel",
          "pi4j",
          "pi-zero",
          "i2c",
          "start-up",
          "hand-over",
          "emulated-start-up",
          "keys",
          "other");

  private Benchmark() {}

  /** Takes the names of the tables, with commas between them, or {@code all}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Targets targets = new Targets();
    for (String table :
        args.length == 0 || args[0].equals("all") ? TABLES : List.of(args[0].split(","))) {
      print(table, targets);
      System.out.println();
    }
    targets.print();
  }

  private static void print(String table, Targets targets)
      throws IOException, InterruptedException {
    switch (table) {
      case "kernel" -> new GpioTable(targets).printKernelOnPi4();
      case "pi4j" -> new GpioTable(targets).printPi4jOnPi4();
      case "pi-zero" -> new GpioTable(targets).printOnPiZero();
      case "i2c" -> new I2cTable(targets).print();
      case "start-up" -> new StartUpTable(targets).printHere();
      case "hand-over" -> HandOverTable.print();
      case "emulated-start-up" -> new StartUpTable(targets).printEmulated();
      case "keys" -> KeyRun.print(targets);
      case "other" -> {
        System.out.printf("The mock, timed: %.0f frames a second%n", mockFramesPerSecond());
        System.out.printf("An idle display: %.2f ms of CPU in a second%n", idleCpuMillis());
      }
      default ->
          throw new IllegalArgumentException("The tables are " + TABLES + ", not " + table + ".");
    }
  }

  private static double mockFramesPerSecond() {
    MockBus bus = MockBus.of(MODEL);
    String[][] rows = {Frames.full(MODEL, 0), Frames.full(MODEL, 1)};
    double[] rates = new double[7];
    try (Display lcd = Display.open(MODEL, bus)) {
      for (int round = 0; round < rates.length; round++) {
        long start = System.nanoTime();
        for (int i = 0; i < 5000; i++) {
          lcd.show(rows[i % 2]);
        }
        rates[round] = 5000 * 1e9 / (System.nanoTime() - start);
      }
    }
    Frames.requireShown(bus.screen(), rows[1]);
    LcdAssert.assertThat(bus).hasNoFaults();
    Arrays.sort(rates);
    return rates[rates.length / 2];
  }

  /** Counts every thread, the parked repair thread included. */
  private static double idleCpuMillis() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    LongSupplier cpu =
        () -> Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
    GpioWiring wiring = GpioRun.FOUR_BIT;
    SimulatedModule module = new SimulatedModule(MODEL, GpioRun.SLOWEST_KILOHERTZ);
    TimedLines lines = new TimedLines(module, wiring.pins(), 0, Clock.system());
    DisplayOptions healing = DisplayOptions.DEFAULT.repairEvery(Duration.ofSeconds(5));
    try (Display lcd =
        Display.open(MODEL, wiring.through(StandInKernel.pins(lines, wiring)), healing)) {
      lcd.show(Frames.full(MODEL, 0));
      long before = cpu.getAsLong();
      Clock.system().waitFor(Duration.ofSeconds(1));
      return (cpu.getAsLong() - before) / 1e6;
    }
  }
}
