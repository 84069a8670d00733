package dev.lcd4j.bench;

import com.diozero.devices.HD44780Lcd;
import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Screen;
import dev.lcd4j.mock.Traffic;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Draws on the controller model in real time, with lcd4j and with diozero, and prints a table. */
public final class Benchmark {
  private static final Model MODEL = Model.LM4145;
  private static final int WARM_UP = 300;
  private static final int FRAMES = 201;
  private static final long PI_4_CALL = 1500;
  private static final String ROW = "| %-44s | %8s | %7s | %11s | %10s | %6s |%n";
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final GpioWiring FOUR_BIT = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
  private static final GpioWiring EIGHT_BIT = FOUR_BIT.data(5, 6, 13, 19, 23, 17, 18, 22);

  private record Result(double millis, double cpuMillis, long faults) {}

  private Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.printf(
        ROW, "Full 20x4 frame", "Median", "CPU", "x the limit", "vs diozero", "Faults");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (long cost : new long[] {0, PI_4_CALL}) {
      String pins = cost == 0 ? "free pins" : "1.5 us pins";
      Result diozero = diozero(cost);
      print("diozero, 4-bit, " + pins, diozero, 190, diozero);
      for (GpioWiring wiring : List.of(FOUR_BIT, EIGHT_BIT)) {
        String width = wiring == FOUR_BIT ? "4-bit" : "8-bit";
        print(width + ", timed, " + pins, lcd4j(wiring, 190, cost, Benchmark::frame), 190, diozero);
        Result polled = lcd4j(wiring.rw(27).busyFlag(), 270, cost, Benchmark::frame);
        print(width + ", busy flag at 270 kHz, " + pins, polled, 270, diozero);
      }
      if (cost > 0) {
        print(
            "one cell, 4-bit, timed, " + pins,
            lcd4j(FOUR_BIT, 190, cost, Benchmark::tick),
            0,
            diozero);
      }
    }
    System.out.printf("%nThe mock, timed: %.0f frames a second%n", mockFramesPerSecond());
    System.out.printf(
        "A backpack frame: %s at 400 kHz, %s at 100 kHz%n", backpack(400), backpack(100));
    System.out.printf("An idle display: %.2f ms of CPU in a second%n", idleCpuMillis());
    System.out.printf(
        "Start-up: lcd show %.0f ms, a bare JVM %.0f ms%n",
        StartUp.millis("-jar", "target/lcd.jar", "show", "Hello"),
        StartUp.millis("-cp", "target/test-classes", StartUp.class.getName()));
  }

  /** Returns one of two frames that differ in every cell. */
  private static String[] frame(int number) {
    String letters =
        "The quick brown fox jumps over the lazy dog 0123456789 times, Or So It Is Said! T";
    return IntStream.range(0, 4)
        .map(row -> row * 20 + number % 2)
        .mapToObj(at -> letters.substring(at, at + 20))
        .toArray(String[]::new);
  }

  private static String[] tick(int number) {
    String[] rows = frame(0);
    rows[0] = "09:15:0" + number % 10 + " ".repeat(12);
    return rows;
  }

  private static Result lcd4j(
      GpioWiring wiring, int kilohertz, long cost, IntFunction<String[]> frames) {
    TimedPins pins = new TimedPins(MODEL, kilohertz, cost);
    try (Display lcd = Display.open(MODEL, wiring.through(pins))) {
      Result result = measure(pins, frames, lcd::show);
      if (lcd.repairCount() > 0) {
        throw new IllegalStateException("The driver had to repair the screen.");
      }
      return result;
    }
  }

  private static Result diozero(long cost) {
    TimedPins pins = new TimedPins(MODEL, 190, cost);
    Clock.system().waitFor(Duration.ofMillis(50)); // It leaves the wait for power to its caller.
    HD44780Lcd lcd = new HD44780Lcd(new DiozeroPins(pins), 20, 4);
    Clock.system().waitFor(Duration.ofMillis(5));
    return measure(
        pins,
        Benchmark::frame,
        rows -> IntStream.range(0, rows.length).forEach(row -> lcd.setText(row, rows[row])));
  }

  /** Frames follow each other at once, so each pays for the last write of the one before. */
  private static Result measure(
      TimedPins pins, IntFunction<String[]> frames, Consumer<String[]> draw) {
    String[][] rows =
        IntStream.range(0, WARM_UP + FRAMES).mapToObj(frames).toArray(String[][]::new);
    for (int i = 0; i < WARM_UP; i++) {
      draw.accept(rows[i]);
    }
    long[] times = new long[FRAMES];
    long cpu = THREADS.getCurrentThreadCpuTime();
    for (int i = 0; i < FRAMES; i++) {
      long start = System.nanoTime();
      draw.accept(rows[WARM_UP + i]);
      times[i] = System.nanoTime() - start;
    }
    cpu = THREADS.getCurrentThreadCpuTime() - cpu;
    requireShown(pins.module.screen(), rows[rows.length - 1]);
    Arrays.sort(times);
    return new Result(times[FRAMES / 2] / 1e6, cpu / 1e6 / FRAMES, pins.faults());
  }

  private static void requireShown(Screen screen, String[] rows) {
    if (!screen.rows().equals(List.of(rows))) {
      throw new IllegalStateException("The final screen is wrong:\n" + screen);
    }
  }

  private static void print(String name, Result result, int kilohertz, Result diozero) {
    System.out.printf(
        ROW,
        name,
        "%.2f ms".formatted(result.millis()),
        "%.2f ms".formatted(result.cpuMillis()),
        kilohertz == 0 ? "" : "%.2f".formatted(result.millis() / (80.0 * 10 / kilohertz)),
        "%.1f".formatted(diozero.millis() / result.millis()),
        result.faults());
  }

  private static double mockFramesPerSecond() {
    MockBus bus = MockBus.of(MODEL);
    String[][] rows = {frame(0), frame(1)};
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
    requireShown(bus.screen(), rows[1]);
    LcdAssert.assertThat(bus).hasNoFaults();
    Arrays.sort(rates);
    return rates[rates.length / 2];
  }

  private static String backpack(int kilohertz) {
    MockBus bus =
        MockBus.builder(MODEL).backpack(BackpackLayout.YWROBOT).i2cKilohertz(kilohertz).build();
    try (Display lcd = Display.open(MODEL, bus)) {
      lcd.show(frame(0));
      bus.clearTraffic();
      long start = bus.clock().now();
      lcd.show(frame(1));
      Traffic traffic = bus.traffic();
      return "%d bytes in %d write (%.1f ms)"
          .formatted(traffic.i2cBytes(), traffic.i2cWrites(), (bus.clock().now() - start) / 1e6);
    }
  }

  /** Counts every thread, the parked repair thread included. */
  private static double idleCpuMillis() {
    DisplayOptions healing = DisplayOptions.DEFAULT.repairEvery(Duration.ofSeconds(5));
    LongSupplier cpu =
        () -> Arrays.stream(THREADS.getAllThreadIds()).map(THREADS::getThreadCpuTime).sum();
    try (Display lcd =
        Display.open(MODEL, FOUR_BIT.through(new TimedPins(MODEL, 190, 0)), healing)) {
      lcd.show(frame(0));
      long before = cpu.getAsLong();
      Clock.system().waitFor(Duration.ofSeconds(1));
      return (cpu.getAsLong() - before) / 1e6;
    }
  }
}
