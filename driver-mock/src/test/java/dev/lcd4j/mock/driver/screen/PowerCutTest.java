package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** With the busy flag, drawing alone notices a power cut, wherever the address counter was. */
class PowerCutTest {
  static Stream<Arguments> readable() {
    return Connection.pairs(
        Stream.of(
            Model.LM4145,
            Model.WD_C2401P,
            Model.PLAIN_16X1_LINEAR,
            Model.PLAIN_40X4,
            Model.WEH002004),
        Mode.FOUR_BIT_BUSY,
        Mode.EIGHT_BIT_BUSY);
  }

  // A fast oscillator keeps the polls few.
  private static MockBus bus(Model model, Mode mode) {
    return mode.builder(model).oscillatorKilohertz(2000).build();
  }

  @ParameterizedTest
  @MethodSource("readable")
  void nextTickOfAClockNoticesAtTheEndOfAnyLineOfRam(Model model, Mode mode) {
    MockBus bus = bus(model, mode);
    Display lcd = Display.open(model, bus);
    lcd.show("é");
    int cuts = 0;
    for (int row = 0; row < model.rows(); row++) {
      for (int column : new int[] {model.columns() / 2 - 1, model.columns() - 1}) {
        lcd.print(row, column, "1");
        List<String> expected = bus.screen().rows();
        lcd.print(row, column, "2");
        assertThat(lcd.repairCount()).isEqualTo(cuts);
        bus.inject().powerCut();
        lcd.print(row, column, "1");
        assertThat(bus).shows(expected);
        assertThat(lcd.repairCount()).isEqualTo(++cuts);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readable")
  void unchangedScreenWithTheCursorAtHomeReturnsWithinFourDraws(Model model, Mode mode) {
    MockBus bus = bus(model, mode);
    Display lcd = Display.open(model, bus);
    lcd.setCursorStyle(CursorStyle.UNDERLINE);
    for (String text : List.of("", "Café")) {
      lcd.show(text);
      bus.inject().powerCut();
      for (int draw = 0; draw < 4; draw++) {
        lcd.show(text);
      }
      assertThat(bus).shows(text).hasCursor(0, 0, CursorStyle.UNDERLINE);
    }
  }

  @ParameterizedTest
  @MethodSource("readable")
  void clearingOrReadingDoesNotHideACut(Model model, Mode mode) {
    MockBus bus = bus(model, mode);
    Display lcd = Display.open(model, bus);
    lcd.show("Café");
    lcd.home();
    bus.inject().powerCut();
    assertThat(lcd.readBack().get(0)).startsWith("Café");
    lcd.home();
    bus.inject().powerCut();
    lcd.clear();
    lcd.show("é");
    assertThat(bus).shows("é");
  }

  @ParameterizedTest
  @MethodSource("readable")
  void keptTextReturnsToo(Model model, Mode mode) {
    MockBus bus = bus(model, mode);
    try (Display earlier = Display.open(model, bus)) {
      earlier.show(" kept");
    }
    Display lcd = Display.open(model, bus, DisplayOptions.DEFAULT.keepScreen());
    lcd.home();
    bus.inject().powerCut();
    lcd.print("1");
    assertThat(bus).shows("1kept");
  }
}
