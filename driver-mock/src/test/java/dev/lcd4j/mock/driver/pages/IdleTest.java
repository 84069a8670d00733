package dev.lcd4j.mock.driver.pages;

import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.pages.Menu;
import dev.lcd4j.pages.Pages;
import org.junit.jupiter.api.Test;

class IdleTest {
  private static final Colour ORANGE = new Colour(255, 128, 0);

  private final MockBus bus = MockBus.of(Model.GROVE_RGB);
  private final Display lcd = Display.open(Model.GROVE_RGB, bus);

  private Pages.Builder twoPages() {
    return Pages.on(lcd)
        .page(frame -> frame.text("One"))
        .page(frame -> frame.text("Two"))
        .turnEvery(ZERO)
        .backlightOffAfter(ofSeconds(10));
  }

  private void isLitAfter(int seconds, boolean lit) {
    bus.advance(ofSeconds(seconds));
    assertThat(bus.screen().isBacklightOn()).isEqualTo(lit);
  }

  @Test
  void keyThatWakesItDoesNothingElse() {
    lcd.setBacklightColour(ORANGE);
    twoPages().start();
    isLitAfter(9, true);
    isLitAfter(1, false);
    bus.keys().tap(DOWN);
    assertThat(bus).shows("One").hasBacklightColour(ORANGE);
    isLitAfter(9, true);
    bus.keys().turn(1);
    assertThat(bus).shows("Two");
    isLitAfter(9, true);
  }

  @Test
  void comesBackAtFullBrightnessAfterANightThatBeganWhileItWasIdle() {
    Pages pages = twoPages().dimAfter(ofSeconds(2), 0.2).start();
    isLitAfter(10, false);
    pages.setBacklight(false);
    isLitAfter(20, false);
    pages.setBacklight(true);
    assertThat(lcd.brightness()).isEqualTo(1);
  }

  @Test
  void goesOffAlsoIfItWasDarkWhenTheTimeFirstRanOut() {
    lcd.setBacklight(false);
    twoPages().start();
    isLitAfter(20, false);
    lcd.setBacklight(true);
    isLitAfter(9, true);
    isLitAfter(2, false);
  }

  @Test
  void idleTimeThatRunsOutOnAClosedDisplayIsNoFailure() {
    twoPages().refreshEvery(ZERO).start();
    lcd.close();
    bus.advance(ofSeconds(20));
    assertThat(bus).hasNoFaults();
  }

  @Test
  void norDoItsRepeatsOrItsLongPress() {
    Menu menu = Menu.titled("").value("A", () -> 1).value("B", () -> 2);
    twoPages().menu(menu).start();
    bus.keys().tap(SELECT);
    isLitAfter(10, false);
    bus.keys().hold(DOWN, ofSeconds(2));
    assertThat(bus).showsRow(0, ">A            1");
  }

  @Test
  void dimsFirstAndComesBackAsBrightAsItWas() {
    lcd.setBrightness(0.8);
    twoPages().dimAfter(ofSeconds(5), 0.2).start();
    bus.advance(ofSeconds(5));
    assertThat(lcd.brightness()).isEqualTo(0.2);
    isLitAfter(5, false);
    bus.keys().turn(1);
    assertThat(lcd.brightness()).isEqualTo(0.8);
    assertThat(bus).shows("One");
  }

  @Test
  void noticeKeepsItOnAndThenTheTimeStartsAgain() {
    Pages pages = twoPages().start();
    isLitAfter(10, false);
    pages.notice("Door open", ofSeconds(15));
    isLitAfter(24, true);
    isLitAfter(1, false);
    pages.close();
    isLitAfter(20, true);
  }

  @Test
  void backlightThatTheApplicationSwitchedOffStaysOff() {
    Pages pages = twoPages().start();
    lcd.setBacklight(false);
    isLitAfter(20, false);
    bus.keys().tap(DOWN);
    isLitAfter(0, false);
    pages.setBacklight(true);
    isLitAfter(9, true);
    isLitAfter(1, false);
    pages.setBacklight(false);
    pages.notice("Door open", ofSeconds(1));
    isLitAfter(0, false);
  }

  @Test
  void backlightThatTheApplicationSwitchedOnGoesOffAgain() {
    twoPages().start();
    isLitAfter(10, false);
    lcd.setBacklight(true);
    isLitAfter(10, true);
    isLitAfter(1, false);
  }

  @Test
  void backlightThatCannotDimIsRefusedAtOnce() {
    Display plain = Display.open(Model.PLAIN_16X2, MockBus.of(Model.PLAIN_16X2));
    assertThatThrownBy(() -> Pages.on(plain).dimAfter(ofSeconds(1), 0.5))
        .hasMessageContaining("use backlightOffAfter");
  }
}
