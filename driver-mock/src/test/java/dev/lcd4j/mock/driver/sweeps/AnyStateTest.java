package dev.lcd4j.mock.driver.sweeps;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Samples;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever came before, the text and the light end up right. The long soak tries more states. */
class AnyStateTest {
  private static final int STATES = Integer.getInteger("soak.frames", 0) / 500 + 8;

  private static String[] frame(Model model) {
    String[] rows = Samples.fill(model, 0);
    rows[0] = "ż" + rows[0].substring(1);
    return rows;
  }

  private static void assertRight(MockBus bus, Model model, Colour colour, String when) {
    assertThat(bus.screen().rows()).as(when).containsExactly(frame(model));
    assertThat(bus.backlightColour()).as(when).isEqualTo(colour);
    assertThat(bus).hasNoCursor();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKind")
  void startsFromAnyState(Model model, Connection connection) {
    for (int seed = 0; seed < STATES; seed++) {
      MockBus bus = connection.bus(model);
      bus.inject().anyState(seed);
      DisplayOptions options =
          seed % 2 == 0 ? DisplayOptions.DEFAULT : DisplayOptions.DEFAULT.keepScreen();
      Display lcd = Display.open(model, bus, options);
      lcd.show(frame(model));
      assertRight(bus, model, Lights.usual(model), "seed " + seed);
      assertThat(bus.faults()).as("seed %d", seed).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKind")
  void repairAfterAPowerCutAlsoRestoresTheExpanderTheLightAndTheContrast(
      Model model, Connection connection) {
    MockBus bus = connection.bus(model);
    Display lcd = Display.open(model, bus);
    Random random = new Random(9633);
    model.features().maxContrast().ifPresent(most -> lcd.setContrast(most - 2));
    lcd.show(frame(model));
    for (int cut = 0; cut < 4; cut++) {
      Colour colour = Lights.change(lcd, bus, random);
      bus.inject().unplugged();
      bus.inject().mendAll();
      assertThat(bus).shows();
      lcd.repair();
      assertRight(bus, model, colour, "cut " + cut);
    }
    model
        .features()
        .maxContrast()
        .ifPresent(most -> assertThat(bus.screen().contrast()).hasValue(most - 2));
    assertThat(bus).hasNoFaults();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKindOnI2c")
  void programThatWasKilledInAFrameIsFollowedByARightOne(Model model, Connection connection) {
    MockBus bus = connection.bus(model);
    for (int pulse = 1; pulse <= 24; pulse++) {
      try (Display killed = Display.open(model, bus)) {
        bus.inject().killedProgram(pulse);
        assertThatThrownBy(() -> killed.show(frame(model))).isInstanceOf(LcdException.class);
      }
      try (Display lcd = Display.open(model, bus)) {
        lcd.show(frame(model));
      }
      assertRight(bus, model, Lights.usual(model), "pulse " + pulse);
    }
    assertThat(bus).hasNoFaults();
  }
}
