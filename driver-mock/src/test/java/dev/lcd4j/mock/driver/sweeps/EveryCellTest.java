package dev.lcd4j.mock.driver.sweeps;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.mock.Connection;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EveryCellTest {
  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyModel")
  void fillsEveryCellAtTheSlowestOscillator(Model model, Connection mode) {
    int slowest =
        switch (model.controller()) {
          case HD44780, AIP31068 -> 190;
          case HD66717 -> 78;
          case ST7032 -> 350;
          case WS0010 -> 250;
        };
    MockBus bus = mode.builder(model).oscillatorKilohertz(mode.reads() ? 100 : slowest).build();
    try (Display lcd = Display.open(model, bus)) {
      lcd.show(Samples.fill(model, 0));
      assertThat(bus.screen().rows()).containsExactly(Samples.fill(model, 0));
      String[] rows = Samples.fill(model, 1);
      for (int cell = model.rows() * model.columns() - 1; cell >= 0; cell--) {
        int column = cell % model.columns();
        lcd.print(
            cell / model.columns(),
            column,
            rows[cell / model.columns()].substring(column, column + 1));
      }
      if (mode.reads()) {
        assertThat(lcd.readBack()).containsExactly(rows);
      }
      assertThat(lcd.repairCount()).isZero();
    }
    assertThat(bus.screen().rows()).containsExactly(Samples.fill(model, 1));
    assertThat(bus).hasNoFaults();
    assertThat(bus.holdsPins()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKind")
  void cursorReachesEveryCellAndDisturbsNone(Model model, Connection mode) {
    MockBus bus = mode.bus(model);
    Display lcd = Display.open(model, bus);
    lcd.show(Samples.fill(model, 0));
    lcd.setCursorStyle(CursorStyle.UNDERLINE);
    for (int row = 0; row < model.rows(); row++) {
      for (int column = model.columns() - 1; column >= 0; column--) {
        lcd.moveCursor(row, column);
        assertThat(bus).hasCursor(row, column, CursorStyle.UNDERLINE);
      }
    }
    assertThat(bus).shows(Samples.fill(model, 0)).hasNoFaults();
  }

  @ParameterizedTest
  @MethodSource("dev.lcd4j.mock.Connection#everyKindOnI2c")
  void sameFrameIsNoWriteAndAnyOneCellIsTwoAtMost(Model model, Connection mode) {
    MockBus bus = mode.bus(model);
    Display lcd = Display.open(model, bus);
    String[] rows = Samples.fill(model, 0);
    lcd.show(rows);
    bus.clearTraffic();
    lcd.show(rows);
    assertThat(bus.traffic().writes()).isZero();
    for (int row = 0; row < model.rows(); row++) {
      for (int column = model.columns() - 1; column >= 0; column--) {
        bus.clearTraffic();
        rows[row] = rows[row].substring(0, column) + "!" + rows[row].substring(column + 1);
        lcd.show(rows);
        assertThat(bus.traffic().writes()).isBetween(1L, 2L);
      }
    }
    assertThat(bus).shows(rows).hasNoFaults();
  }

  @Test
  void ltn111IsRightOnEitherGlass() {
    for (Model glass : List.of(Model.LTN111, Model.PLAIN_16X1)) {
      MockBus bus = MockBus.of(glass.withTiming(Timing.SLOW));
      Display.open(Model.LTN111, bus).show("0123456789ABCDéF");
      assertThat(bus).shows("0123456789ABCDéF").hasNoFaults();
    }
  }

  @Test
  void wrongModelShowsOnTheGlass() {
    MockBus bus = MockBus.of(Model.PLAIN_16X1);
    Display.open(Model.PLAIN_16X1_LINEAR, bus).show("0123456789ABCDEF");
    assertThat(bus).shows("01234567");
  }

  @Test
  void ownModelWorks() {
    Model own = Model.of("12x2", AddressMap.ofWidth(12).row(0x02).row(0x42));
    MockBus bus = MockBus.of(own);
    Display.open(own, bus).show("first", "twelve cells");
    assertThat(bus).shows("first", "twelve cells").hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(Timing.Interval.class)
  void eachIntervalIsHonouredOnItsOwn(Timing.Interval interval) {
    Timing timing = Timing.FAST.with(interval, Duration.ofNanos(30_000));
    Model model = Model.PLAIN_8X2.withTiming(timing);
    for (Mode mode : Mode.values()) {
      MockBus bus = mode.bus(model);
      try (Display lcd = Display.open(model, bus)) {
        lcd.show("slow é", "edges");
        lcd.repair();
      }
      Display.open(model, bus).show("again");
      assertThat(bus).shows("again").hasNoFaults();
    }
  }
}
