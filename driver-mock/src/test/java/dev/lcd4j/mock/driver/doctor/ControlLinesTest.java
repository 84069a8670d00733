package dev.lcd4j.mock.driver.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.mock.Mishaps;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault in RS, R/W, E or /RESET must not be blamed on the data lines. */
class ControlLinesTest {
  private static final int STATES = Integer.getInteger("doctor.states", 4);

  static Stream<Arguments> reading() {
    return Mode.of(Model.LM4145, Model.PLAIN_16X1_LINEAR, Model.WD_C2401P, Model.WEH001602)
        .filter(arguments -> ((Mode) arguments.get()[1]).reads());
  }

  /** Returns the faults of a module that is cold, that has been in use, and in other states. */
  private static List<String> faults(Model model, Mode mode, Consumer<Mishaps> trouble) {
    List<String> all = new ArrayList<>();
    for (int state = 0; state < STATES; state++) {
      MockBus bus = mode.bus(model);
      if (state == 1) {
        try (Display lcd = Display.open(model, bus)) {
          lcd.show("Łódź");
        }
      } else if (state > 1) {
        bus.inject().anyState(state);
      }
      trouble.accept(bus.inject());
      all.add(
          Doctor.checkModule(model, bus, bus.pins()).stream()
              .filter(finding -> finding.kind() == Finding.Kind.FAULT)
              .map(Finding::text)
              .toList()
              .toString());
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("reading")
  void rsThatIsOpenOrHighIsNamed(Model model, Mode mode) {
    assertThat(faults(model, mode, wires -> wires.stuckHigh(Signal.RS)))
        .allMatch(faults -> faults.startsWith("[RS (GPIO 25) is stuck high, or open"));
    assertThat(faults(model, mode, wires -> wires.openLine(Signal.RS)))
        .allMatch(faults -> faults.startsWith("[RS (GPIO 25) is stuck high, or open"));
  }

  @ParameterizedTest
  @MethodSource("reading")
  void rsThatIsLowIsNamed(Model model, Mode mode) {
    assertThat(faults(model, mode, wires -> wires.stuckLow(Signal.RS)))
        .allMatch(faults -> faults.startsWith("[RS (GPIO 25) is stuck low"));
  }

  @ParameterizedTest
  @MethodSource("reading")
  void rwAndEAreAmongTheSuspects(Model model, Mode mode) {
    List<Consumer<Mishaps>> troubles =
        List.of(
            wires -> wires.stuckHigh(Signal.RW),
            wires -> wires.openLine(Signal.RW),
            wires -> wires.stuckHigh(Signal.E));
    for (Consumer<Mishaps> trouble : troubles) {
      assertThat(faults(model, mode, trouble))
          .as("trouble %d", troubles.indexOf(trouble))
          .allMatch(faults -> faults.contains("R/W (GPIO 27)") && faults.contains("E (GPIO 24)"));
    }
  }

  @Test
  void resetThatIsHeldIsAmongTheSuspects() {
    assertThat(faults(Model.WD_C2401P, Mode.EIGHT_BIT_BUSY, wires -> wires.stuckLow(Signal.RESET)))
        .allMatch(faults -> faults.contains("/RESET (GPIO 26)"));
  }
}
