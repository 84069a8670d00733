package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Features;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Power;
import dev.lcd4j.internal.chip.backlight.Backlight.Control;
import java.util.Locale;

/** Refuses what a module, as it is connected, cannot do. */
record Abilities(Model model, Bus bus, Control backlight, boolean canDim) {
  void requireCursor(CursorStyle style) {
    require(model.features().cursorStyles().contains(style), "has no " + name(style) + " cursor");
  }

  void requirePower(Power power) {
    require(model.features().powerModes().size() > 1, "has no sleep or standby mode");
    require(model.features().powerModes().contains(power), "has no " + name(power) + " mode");
  }

  void requireContrast(int contrast) {
    Features features = model.features();
    require(
        features.maxContrast().isPresent(),
        "has no contrast instruction: "
            + (features.hasContrastPot() ? "a pot sets its contrast" : "its contrast is fixed"));
    int most = features.maxContrast().orElseThrow();
    if (contrast < 0 || contrast > most) {
      throw new IllegalArgumentException(
          "The contrast is from 0 to " + most + ", not " + contrast + ".");
    }
  }

  void requireReset() {
    require(model.features().hasResetLine(), "has no /RESET pin");
    if (!bus.signals().contains(Signal.RESET)) {
      throw new UnsupportedOperationException("The wiring has no reset pin. Add reset().");
    }
  }

  void requireReading() {
    if (!bus.canRead()) {
      throw new UnsupportedOperationException(
          "This wiring is write-only. Reading back needs R/W, a level shifter and the busy flag.");
    }
  }

  void requireButtons() {
    if (!bus.hasButtons()) {
      throw new UnsupportedOperationException(
          "This wiring has no buttons. Only the layout adafruit-plate has.");
    }
  }

  boolean canSwitchBacklight() {
    return backlight != Control.NONE;
  }

  void requireBacklight() {
    require(model.light() != Light.NONE, "has no backlight");
    if (!canSwitchBacklight()) {
      require(
          !bus.hasOwnI2c(),
          "has no backlight that can be switched. If it has a backlight chip, name that with --light or Model.withLight");
      throw new UnsupportedOperationException(
          "The wiring has no backlight pin, so the backlight cannot be switched.");
    }
  }

  /** Black and white need only a switch, and greys only a dimmer. */
  void requireColour(Colour colour) {
    requireBacklight();
    boolean grey = colour.red() == colour.green() && colour.green() == colour.blue();
    if (backlight == Control.SWITCH
        && !colour.equals(Colour.BLACK)
        && !colour.equals(Colour.WHITE)) {
      throw new UnsupportedOperationException(
          "This backlight has no colour and no dimmer: it is only on or off.");
    } else if (backlight == Control.BRIGHTNESS && !grey) {
      throw new UnsupportedOperationException(
          "This backlight has one colour. Dim it with a grey, such as 404040.");
    }
  }

  void requireBrightness(double brightness) {
    requireBacklight();
    if (brightness > 0 && brightness < 1 && !canDim) {
      throw new UnsupportedOperationException(
          "This backlight has no dimmer: it is only on or off."
              + (backlight == Control.SWITCH
                  ? " To dim it, wire it to a PWM pin (--backlight-pwm, or backlightPwm() in Java)."
                  : ""));
    }
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void require(boolean has, String lack) {
    if (!has) {
      throw new UnsupportedOperationException("The " + model.description() + " " + lack + ".");
    }
  }
}
