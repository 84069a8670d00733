package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a display gets over by itself, with no call to {@code repair}. */
class OutageTest {
  private static final Duration FRAME = Duration.ofMillis(20);

  private static void tryToShow(Display lcd, String... rows) {
    assertThat(catchThrowable(() -> lcd.show(rows)))
        .matches(fault -> fault == null || fault instanceof LcdException);
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, ywrobot, 100",
    "16x2, mjkdz, 400",
    "16x2, mcp23008, 400",
    "16x2, adafruit-plate, 100",
    "weh001602, ywrobot, 100"
  })
  void backpackThatLosesPowerShowsTheNextFrames(String name, String layout, int kilohertz) {
    Model model = Model.named(name);
    MockBus bus =
        MockBus.builder(model).backpack(BackpackLayout.of(layout)).i2cKilohertz(kilohertz).build();
    Display lcd = Display.open(model, bus);
    Random random = new Random(32);
    try (Warnings warnings = new Warnings()) {
      for (int trial = 0; trial < 40; trial++) {
        Duration delay = Duration.ofNanos(random.nextInt(40_000_000));
        Duration length = Duration.ofNanos(1_000_000 + random.nextInt(trial * 5_000_000 + 1));
        long back = bus.clock().now() + delay.plus(length).toNanos();
        bus.inject().outage(delay, length);
        for (int frame = 0; bus.clock().now() <= back; frame++) {
          tryToShow(lcd, "Łódź", "frame " + frame);
          bus.advance(FRAME);
        }
        lcd.show("Łódź", "trial " + trial);
        assertThat(bus).shows("Łódź", "trial " + trial);
        assertThat(bus.screen().isBacklightOn()).isEqualTo(model.light() != Light.NONE);
      }
      assertThat(warnings.seen).isNotEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT", "BACKPACK"})
  void repairDoesNotBlinkWithTheLowDataLinesOnGround(Mode mode) {
    Model model = Model.PLAIN_20X4;
    Set<List<String>> seen = new HashSet<>();
    MockBus[] bus = new MockBus[1];
    bus[0] = mode.builder(model).onTransfer(transfer -> seen.add(bus[0].screen().rows())).build();
    Signal.DATA.subList(0, 4).forEach(bus[0].inject()::stuckLow);
    Display lcd = Display.open(model, bus[0]);
    String[] rows = Samples.fill(model, 43);
    lcd.show(rows);
    seen.clear();
    lcd.repair();
    assertThat(seen).containsExactly(List.of(rows));
    assertThat(bus[0]).hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void interruptAtAnyPulseEndsNoCallAndIsKept(Mode mode) {
    Model model = Model.PLAIN_8X2;
    MockBus bus = mode.bus(model);
    Display lcd = Display.open(model, bus);
    for (int pulse = 1; pulse <= 16; pulse++) {
      String[] rows = Samples.fill(model, pulse);
      bus.inject().interrupt(pulse);
      try {
        lcd.show(rows);
      } finally {
        assertThat(Thread.interrupted()).as("pulse %d", pulse).isTrue();
      }
      assertThat(bus).shows(rows);
    }
  }

  // What is sent before the busy flag can be polled is lost, while all that follows succeeds.
  @ParameterizedTest
  @CsvSource({
    "16x2, EIGHT_BIT_BUSY",
    "16x2, FOUR_BIT_BUSY",
    "wd-c2401p, EIGHT_BIT_BUSY",
    "weh001602, EIGHT_BIT_BUSY"
  })
  void powerThatReturnsDuringARepairOrASecondStartLeavesNoModeUnset(String name, Mode mode) {
    Model model = Model.named(name);
    String[] rows = Samples.fill(model, 32);
    for (int millis = 60; millis < 700; millis += 20) {
      MockBus bus = mode.bus(model);
      // Only after a try has failed can a start know that the power came late.
      bus.inject().outage(Duration.ZERO, Duration.ofMillis(200 + millis));
      Display lcd = openOnceItAnswers(model, bus);
      lcd.show(rows);
      assertThat(bus).shows(rows);
      bus.inject().outage(Duration.ZERO, Duration.ofMillis(millis));
      tryToShow(lcd, "away");
      bus.advance(Duration.ofSeconds(2));
      lcd.show(rows);
      assertThat(bus).shows(rows);
    }
  }

  private static Display openOnceItAnswers(Model model, MockBus bus) {
    try {
      return Display.open(model, bus);
    } catch (LcdException stillAway) {
      bus.advance(Duration.ofSeconds(2));
      return Display.open(model, bus);
    }
  }
}
