package dev.lcd4j.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.SimulatedModule;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Both routes' real adapters on the controller model, in virtual time. */
class BackendsTest {
  static List<Arguments> everyWiringAtEveryCost() {
    List<Arguments> all = new ArrayList<>();
    for (Model model : List.of(Model.LM4145, Model.LM4307, Model.PLAIN_40X4)) {
      for (GpioWiring width : List.of(GpioRun.FOUR_BIT, GpioRun.EIGHT_BIT)) {
        GpioWiring wiring = model == Model.PLAIN_40X4 ? width.enable2(16) : width;
        for (long nanos : new long[] {1, 400, 1500, 17_000}) {
          all.add(Arguments.of(model, wiring, nanos));
          all.add(Arguments.of(model, wiring.rw(27).busyFlag(), nanos));
        }
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("everyWiringAtEveryCost")
  void bothShowTheTextInTimeAndTheKernelNeedsFewerCalls(Model model, GpioWiring wiring, long nanos)
      throws ReflectiveOperationException {
    Clock clock = MockBus.of(model).clock();
    TimedLines kernel = lines(model, wiring, nanos, clock);
    show(model, wiring, StandInKernel.pins(kernel, wiring), kernel, clock);
    TimedLines pi4j = lines(model, wiring, nanos, clock);
    show(model, wiring, GpioRun.pi4j(pi4j), pi4j, clock);
    assertThat(kernel.calls()).isLessThan(pi4j.calls());
  }

  private static TimedLines lines(Model model, GpioWiring wiring, long nanos, Clock clock) {
    return new TimedLines(new SimulatedModule(model, 190), wiring.pins(), nanos, clock);
  }

  private static void show(
      Model model, GpioWiring wiring, Gpio pins, TimedLines lines, Clock clock) {
    String[] rows = {"Łódź 21.5°C", "The quick brown fox", "0123456789", "Last row"};
    try (Display lcd = Display.open(model, wiring.through(pins).toBus(clock))) {
      lcd.show(rows);
      assertThat(lcd.repairCount()).isZero();
    }
    assertThat(lines.module.screen().rows()).map(String::stripTrailing).containsExactly(rows);
    assertThat(lines.module.faults()).isEmpty();
  }
}
