package dev.lcd4j.mock.driver.keys;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.MockBus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimmingTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final DisplayOptions PWM = DisplayOptions.DEFAULT.backlightPwm(13);

  @ParameterizedTest
  @EnumSource(Polarity.class)
  void halfAsBrightIsEighteenPercentOfTheLight(Polarity polarity) {
    MockBus bus = MockBus.of(MODEL);
    Display lcd = Display.open(MODEL, bus, PWM.backlightPwm(13, polarity));
    assertThat(bus).hasBrightness(1);
    lcd.setBrightness(0.5);
    assertThat(bus).hasBrightness(0.5).hasBacklightColour(new Colour(47, 47, 47));
    assertThatThrownBy(() -> assertThat(bus).hasBrightness(0.6)).hasMessageContaining("0.50");
  }

  @Test
  void brightnessOutlastsSwitchingOffARepairAndTheDisplay() {
    MockBus bus = MockBus.builder(MODEL).backpack(BackpackLayout.YWROBOT).build();
    Display lcd = Display.open(MODEL, bus, PWM.brightness(0.3));
    lcd.setBrightness(0);
    assertThat(lcd.brightness()).isZero();
    assertThat(bus).hasBrightness(0);
    lcd.setBacklight(true);
    bus.inject().powerCut();
    lcd.repair();
    assertThat(lcd.brightness()).isEqualTo(0.3);
    lcd.close();
    Display.open(MODEL, bus, PWM.keepBacklight());
    assertThat(bus).hasBrightness(0.3);
  }

  @ParameterizedTest
  @EnumSource(names = {"GROVE_V4", "GROVE_V5", "WAVESHARE_RGB", "WAVESHARE_MONO", "RGB"})
  void backlightChipsDimAndTheFaintestIsStillLit(Light light) {
    Model model = Model.GROVE_RGB.withLight(light);
    MockBus bus = MockBus.of(model);
    Display lcd = Display.open(model, bus);
    assertThat(lcd.canDim()).isTrue();
    lcd.setBrightness(0.5);
    assertThat(bus).hasBrightness(0.5).hasNoFaults();
    lcd.setBrightness(0.001);
    assertThat(bus.screen().isBacklightOn()).isTrue();
  }

  @Test
  void keptBacklightIsFoundDimAndCanBeBrightened() {
    for (Model model : new Model[] {MODEL, Model.GROVE_RGB.withLight(Light.GROVE_V4)}) {
      MockBus bus = MockBus.of(model);
      DisplayOptions options = model.equals(MODEL) ? PWM : DisplayOptions.DEFAULT;
      Display.open(model, bus, options.brightness(0.3)).close();
      try (Display lcd = Display.open(model, bus, options.keepBacklight())) {
        assertThat(lcd.brightness()).isBetween(0.29, 0.31);
        lcd.setBacklightColour(Colour.WHITE);
        assertThat(bus).hasBrightness(1);
        lcd.setBrightness(0.3);
      }
      Display.open(model, bus, options.keepBacklight()).setBrightness(1);
      assertThat(bus).hasBrightness(1);
    }
  }

  @Test
  void dimmingKeepsTheColour() {
    MockBus bus = MockBus.of(Model.GROVE_RGB);
    Display lcd = Display.open(Model.GROVE_RGB, bus);
    lcd.setBacklightColour(Colour.of("ff8000"));
    lcd.setBrightness(0.5);
    assertThat(bus).hasBacklightColour(new Colour(47, 24, 0));
    lcd.setBrightness(1);
    assertThat(bus).hasBacklightColour(Colour.of("ff8000"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "adafruit-plate"})
  void switchedBacklightTakesOnlyZeroAndOne(String layout) {
    MockBus bus = MockBus.builder(MODEL).backpack(BackpackLayout.of(layout)).build();
    Display lcd = Display.open(MODEL, bus);
    assertThat(lcd.canDim()).isFalse();
    assertThat(lcd.canSwitchBacklight()).isTrue();
    assertThatThrownBy(() -> lcd.setBrightness(0.5))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("only on or off");
    lcd.setBrightness(0);
    assertThat(bus).hasBrightness(0);
    lcd.setBrightness(1);
    assertThat(bus).hasBrightness(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 1.01, 30, Double.NaN})
  void brightnessIsFromZeroToOne(double wrong) {
    assertThatThrownBy(() -> PWM.brightness(wrong)).hasMessageContaining("from 0 to 1");
  }

  @Test
  void pwmIsRefusedForABacklightThatItCannotReach() {
    for (Model model : new Model[] {Model.GROVE_RGB, Model.WEH001602}) {
      assertThatThrownBy(() -> Display.open(model, MockBus.of(model), PWM))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("PWM");
    }
  }
}
