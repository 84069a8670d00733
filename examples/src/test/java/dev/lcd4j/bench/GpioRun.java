package dev.lcd4j.bench;

import com.diozero.devices.HD44780Lcd;
import com.pi4j.library.gpiod.internal.StandInContext;
import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.internal.host.gpiod.GpiodPins;
import dev.lcd4j.internal.host.gpiod.PiBoard;
import dev.lcd4j.mock.SimulatedModule;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Times one driver on GPIO, in real time and in a JVM of its own. On Pi4J's route it also runs
 * against the jar of 1.0.0. It prints a frame's median nanoseconds, its calls, and all faults.
 */
final class GpioRun {
  static final Model MODEL = Model.LM4145;
  static final GpioWiring FOUR_BIT = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
  static final GpioWiring EIGHT_BIT = FOUR_BIT.data(5, 6, 13, 19, 23, 17, 18, 22);
  static final int SLOWEST_KILOHERTZ = 190;
  static final int TYPICAL_KILOHERTZ = 270;

  private static final int WARM_UP = 300;
  private static final int FRAMES = 201;

  private GpioRun() {}

  /**
   * Takes a call's nanoseconds, then any of: kernel, diozero, 8-bit, busy-flag, one-cell, cyrillic.
   */
  public static void main(String[] args) throws ReflectiveOperationException {
    List<String> words = List.of(args);
    GpioWiring wiring = words.contains("8-bit") ? EIGHT_BIT : FOUR_BIT;
    wiring = words.contains("busy-flag") ? wiring.rw(27).busyFlag() : wiring;
    int kilohertz = wiring.usesBusyFlag() ? TYPICAL_KILOHERTZ : SLOWEST_KILOHERTZ;
    SimulatedModule module = new SimulatedModule(MODEL, kilohertz);
    TimedLines lines =
        new TimedLines(module, wiring.pins(), Long.parseLong(args[0]), Clock.system());
    Gpio pins = words.contains("kernel") ? StandInKernel.pins(lines, wiring) : pi4j(lines);
    IntFunction<String[]> frames =
        number ->
            words.contains("one-cell") ? Frames.clock(MODEL, number) : Frames.full(MODEL, number);
    if (words.contains("cyrillic")) {
      frames = Frames::cyrillic;
    }

    if (words.contains("diozero")) {
      Clock.system().waitFor(Duration.ofMillis(50)); // It leaves the wait for power to its caller.
      HD44780Lcd lcd = new HD44780Lcd(new DiozeroPins(pins, wiring.pins()), 20, 4);
      Clock.system().waitFor(Duration.ofMillis(5));
      measure(lines, frames, rows -> IntStream.range(0, 4).forEach(i -> lcd.setText(i, rows[i])));
      return;
    }
    try (Display lcd = Display.open(MODEL, wiring.through(pins))) {
      measure(lines, frames, lcd::show);
      if (lcd.repairCount() > 0) {
        throw new IllegalStateException("The driver had to repair the screen.");
      }
    }
  }

  // In 1.0.0 this constructor is not public.
  static Gpio pi4j(TimedLines lines) throws ReflectiveOperationException {
    Constructor<?> adapter = GpiodPins.class.getDeclaredConstructor(Supplier.class, Supplier.class);
    adapter.setAccessible(true);
    Supplier<PiBoard> board = () -> new PiBoard("Raspberry Pi 4");
    Supplier<StandInContext> context = () -> new StandInContext(lines);
    return (Gpio) adapter.newInstance(board, context);
  }

  /** Frames follow each other at once, so each pays for the last write of the one before. */
  private static void measure(
      TimedLines lines, IntFunction<String[]> frames, Consumer<String[]> draw) {
    String[][] rows =
        IntStream.range(0, WARM_UP + FRAMES).mapToObj(frames).toArray(String[][]::new);
    for (int i = 0; i < WARM_UP; i++) {
      draw.accept(rows[i]);
    }
    long[] times = new long[FRAMES];
    long calls = lines.calls();
    for (int i = 0; i < FRAMES; i++) {
      long start = System.nanoTime();
      draw.accept(rows[WARM_UP + i]);
      times[i] = System.nanoTime() - start;
    }
    Frames.requireShown(lines.module.screen(), rows[rows.length - 1]);
    Arrays.sort(times);
    calls = (lines.calls() - calls) / FRAMES;
    System.out.println(times[FRAMES / 2] + " " + calls + " " + lines.faults());
  }
}
