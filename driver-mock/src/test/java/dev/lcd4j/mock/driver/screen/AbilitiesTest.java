package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Power;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Samples;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What each kind of module can do beyond text, and how it refuses the rest. */
class AbilitiesTest {
  private static final Colour ORANGE = Colour.of("ff8000");

  private static Arguments lack(Model model, Consumer<Display> call, String words) {
    return Arguments.of(model, call, words);
  }

  static Stream<Arguments> lacks() {
    return Stream.of(
        lack(Model.LM4145, lcd -> lcd.setContrast(3), "a pot sets its contrast"),
        lack(Model.LM4145, lcd -> lcd.setBacklightColour(ORANGE), "only on or off"),
        lack(Model.LM4145, Display::buttons, "no buttons"),
        lack(Model.GROVE, lcd -> lcd.setContrast(3), "its contrast is fixed"),
        lack(Model.GROVE, lcd -> lcd.setBacklight(false), "no backlight that can be switched"),
        lack(Model.GROVE_RGB, Display::readBack, "write-only"),
        lack(
            Model.GROVE.withLight(Light.WAVESHARE_MONO),
            lcd -> lcd.setBacklightColour(ORANGE),
            "one colour"),
        lack(Model.AQM0802, lcd -> lcd.setPower(Power.SLEEP), "no sleep or standby"),
        lack(Model.AQM0802, lcd -> lcd.setCursorStyle(CursorStyle.INVERTED), "no inverted cursor"),
        lack(Model.AQM1602, Display::reset, "no /RESET"),
        lack(Model.WEH001602, lcd -> lcd.setBacklight(true), "has no backlight"),
        lack(Model.WEH001602, lcd -> lcd.setPower(Power.STANDBY), "no standby mode"));
  }

  @ParameterizedTest
  @MethodSource("lacks")
  void whatIsLackingIsNamedAndNothingIsSent(Model model, Consumer<Display> call, String words) {
    MockBus bus = MockBus.of(model);
    Display lcd = Display.open(model, bus);
    bus.clearTraffic();
    assertThatThrownBy(() -> call.accept(lcd))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining(words);
    assertThat(bus.traffic().writes()).isZero();
  }

  @Test
  void connectionThatAModuleCannotHaveIsRefusedBeforeAnythingIsClaimed() {
    Wiring pins = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    Stream.of(pins, Wiring.backpack(1, 0x27))
        .forEach(wiring -> assertRefused(Model.AQM1602, wiring, "has I²C of its own"));
    assertRefused(Model.WEH001602, Wiring.i2c(1, 0x3e), "has no I²C of its own");
    assertRefused(Model.WD_C2401P, Wiring.i2c(1, 0x3e), "8-bit only");
    assertRefused(Model.PLAIN_16X2.withLight(Light.GROVE_V4), pins, "no backlight chip");
    assertRefused(Model.WEH001602.withRom(Rom.A02), pins, "no font table");
  }

  private static void assertRefused(Model model, Wiring wiring, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(model, wiring))
        .withMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({"THREE_VOLTS, 38 39 14 70 56 6C", "FIVE_VOLTS, 38 39 14 79 50 6C"})
  void boosterIsOnOnlyOnThreeVolts(Supply supply, String start) {
    Model model = Model.AQM1602.withSupply(supply);
    MockBus bus = MockBus.of(model);
    Display.open(model, bus).show("21 °C");
    assertThat(Samples.instructions(bus)).startsWith(start);
    assertThat(bus).shows("21 °C").hasNoFaults();
  }

  @Test
  void contrastIsSetAtTheStartAndLaterAndOutlastsAPowerCut() {
    MockBus bus = MockBus.of(Model.AQM0802);
    Display lcd = Display.open(Model.AQM0802, bus, DisplayOptions.DEFAULT.contrast(40));
    assertThat(bus.screen().contrast()).hasValue(40);
    lcd.setContrast(35);
    lcd.show("Łódź");
    assertThat(bus).shows("Łódź");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.setContrast(64))
        .withMessage("The contrast is from 0 to 63, not 64.");
    bus.inject().powerCut();
    lcd.repair();
    assertThat(bus.screen().contrast()).hasValue(35);
    assertThat(bus).shows("Łódź").hasNoFaults();
  }

  @Test
  void oledSwitchesOffAndShowsWhatChangedWhenItWakes() {
    MockBus bus = MockBus.of(Model.WEH002004);
    Display lcd = Display.open(Model.WEH002004, bus);
    lcd.show("before");
    lcd.setPower(Power.SLEEP);
    lcd.show("Łódź");
    assertThat(bus.screen().power()).isEqualTo(Power.SLEEP);
    assertThat(bus.screen().isVisible()).isFalse();
    lcd.setPower(Power.AWAKE);
    assertThat(bus).shows("Łódź").hasNoFaults();
  }

  @ParameterizedTest
  @CsvSource({"16x2, 2001", "grove, 2001", "aqm0802, 2050", "grove, 9", "grove, 2000000000"})
  void oscillatorOutOfRangeIsRefusedAsItWasGiven(String name, int kilohertz) {
    Model model = Model.named(name);
    DisplayOptions options = DisplayOptions.DEFAULT.oscillatorKilohertz(kilohertz);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(model, MockBus.of(model), options))
        .withMessageContaining(kilohertz + " kHz is out of range");
  }
}
