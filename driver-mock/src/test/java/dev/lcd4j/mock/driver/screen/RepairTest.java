package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private static String[] frame(Model model, int seed) {
    String[] rows = Samples.fill(model, seed);
    for (int row = 0; model.columns() == 40 && row < rows.length; row++) {
      // A whole 40x4 has too many pulses to try quickly.
      rows[row] = rows[row].substring(0, 3) + " ".repeat(37);
    }
    rows[0] = (seed % 2 == 0 ? "ą" : "ż") + rows[0].substring(1);
    return rows;
  }

  private static Display showing(Model model, MockBus bus) {
    Display lcd = Display.open(model, bus);
    lcd.show(frame(model, 0));
    return lcd;
  }

  // The fastest oscillator keeps the polls, and so the pulses to try, few.
  private static MockBus bus(Model model, Mode mode) {
    return (mode.reads() ? mode.builder(model).oscillatorKilohertz(2000) : mode.builder(model))
        .build();
  }

  private static int pulsesOfAFrame(Model model, Mode mode) {
    MockBus bus = bus(model, mode);
    Display lcd = showing(model, bus);
    bus.clearTraffic();
    lcd.show(frame(model, 1));
    return (int) bus.traffic().pulses();
  }

  private static void assertRight(MockBus bus, Model model, int pulse) {
    assertThat(bus.screen().rows()).as("pulse %d", pulse).containsExactly(frame(model, 1));
    assertThat(bus).hasNoCursor();
    assertThat(bus.faults()).extracting(Fault::kind).doesNotContain(Fault.Kind.CONTENTION);
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void lostOrStrayPulseAtEveryPulseOfAFrameIsRepaired(Model model, Mode mode) {
    for (int pulse = pulsesOfAFrame(model, mode); pulse > 0; pulse--) {
      for (boolean lost : new boolean[] {true, false}) {
        MockBus bus = bus(model, mode);
        Display lcd = showing(model, bus);
        if (lost) {
          bus.inject().lostPulse(pulse);
        } else {
          bus.inject().strayPulseAfter(pulse);
        }
        lcd.show(frame(model, 1));
        if (!mode.reads()) { // With the busy flag it must notice by itself.
          lcd.repair();
        }
        assertRight(bus, model, pulse);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void restartAtEveryPulseOfAFrameIsRight(Model model, Mode mode) {
    for (int pulse = pulsesOfAFrame(model, mode); pulse > 0; pulse--) {
      MockBus bus = bus(model, mode);
      try (Display killed = showing(model, bus)) {
        bus.inject().killedProgram(pulse);
        assertThatThrownBy(() -> killed.show(frame(model, 1))).isInstanceOf(LcdException.class);
      }
      Display.open(model, bus).show(frame(model, 1));
      assertRight(bus, model, pulse);
      assertThat(bus).hasNoFaults();
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void pinThatThrowsAtAnyPulseLeavesTheDisplayUsable(Mode mode) {
    Model model = Model.PLAIN_8X2;
    for (int pulse = pulsesOfAFrame(model, mode); pulse > 0; pulse--) {
      MockBus bus = bus(model, mode);
      Display lcd = showing(model, bus);
      bus.inject().pinFailure(pulse);
      lcd.show(frame(model, 1));
      assertRight(bus, model, pulse);
      assertThat(bus).hasNoFaults();
      assertThat(lcd.repairCount()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x18, 0x1C, 0x04, 0x07, 0x48, 0x20, 0x34, 0x0B})
  void openAndRepairUndoAnyMode(int instruction) {
    for (Mode mode : Mode.values()) {
      MockBus bus = mode.bus(Model.LM4145);
      try (Display lcd = showing(Model.LM4145, bus)) {
        bus.write(Register.INSTRUCTION, instruction, Duration.ZERO);
        lcd.repair();
        assertThat(bus).shows(frame(Model.LM4145, 0)).hasNoCursor();
        bus.write(Register.INSTRUCTION, instruction, Duration.ZERO);
      }
      showing(Model.LM4145, bus);
      assertThat(bus).shows(frame(Model.LM4145, 0)).hasNoCursor().hasNoFaults();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void healthyScreenNeverChangesDuringARepair(Model model, Mode mode) {
    Set<List<String>> seen = new HashSet<>();
    MockBus[] bus = new MockBus[1];
    bus[0] = mode.builder(model).onTransfer(transfer -> seen.add(bus[0].screen().rows())).build();
    Display lcd = showing(model, bus[0]);
    seen.clear();
    bus[0].clearTraffic();
    lcd.repair();
    assertThat(seen).containsExactly(List.of(frame(model, 0)));
    assertThat(Samples.meanings(bus[0])).doesNotContain("clear", "display off");
    assertThat(bus[0].faults()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Mode#everyKind")
  void powerCutIsRepairedEvenAsThePowerReturns(Model model, Mode mode) {
    MockBus bus = mode.bus(model);
    Display lcd = showing(model, bus);
    bus.inject().absentModule();
    bus.inject().mendAll();
    assertThat(bus).shows();
    if (mode.reads()) {
      lcd.show(frame(model, 0));
    } else {
      lcd.repair();
    }
    assertThat(bus).shows(frame(model, 0)).hasNoFaults();
    assertThat(lcd.repairCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT_BUSY", "EIGHT_BIT_BUSY"})
  void throwsWhileTheModuleIsAwayAndWorksWhenItIsBack(Mode mode) {
    MockBus bus = mode.bus(Model.PLAIN_16X2);
    Display lcd = Display.open(Model.PLAIN_16X2, bus);
    bus.inject().absentModule();
    assertThatThrownBy(() -> lcd.print(0, 0, "remembered")).isInstanceOf(LcdException.class);
    assertThatThrownBy(lcd::repair).isInstanceOf(LcdException.class);
    assertThat(lcd.repairCount()).isZero();
    bus.inject().mendAll();
    lcd.print(1, 0, "back");
    assertThat(bus).shows("remembered", "back");
  }

  @Test
  void warnsOnceAMinuteAtMost() {
    List<String> warnings = new ArrayList<>();
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.lcd4j.Display");
    Handler handler =
        new java.util.logging.StreamHandler() {
          @Override
          public void publish(LogRecord entry) {
            warnings.add(entry.getMessage());
          }
        };
    logger.addHandler(handler);
    try {
      MockBus bus = Mode.FOUR_BIT_BUSY.bus(Model.PLAIN_8X2);
      Display lcd = Display.open(Model.PLAIN_8X2, bus);
      for (int i = 0; i < 21; i++) {
        bus.clock().waitFor(Duration.ofSeconds(i == 20 ? 60 : 1));
        bus.inject().powerCut();
        lcd.show("n=" + i);
      }
      assertThat(lcd.repairCount()).isEqualTo(21);
      assertThat(warnings)
          .hasSize(2)
          .last()
          .asString()
          .contains("(and 19 times since the last warning)");
    } finally {
      logger.removeHandler(handler);
    }
  }
}
