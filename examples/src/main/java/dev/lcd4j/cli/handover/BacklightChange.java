package dev.lcd4j.cli.handover;

import dev.lcd4j.Display;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.state.BacklightState;
import org.jspecify.annotations.Nullable;

/**
 * What a command asks of the backlight.
 *
 * @param colour null for the colour that it last had
 * @param percent from 1 to 100, or 0 for the brightness that it last had
 */
public record BacklightChange(boolean on, @Nullable Colour colour, int percent) {
  public static final BacklightChange OFF = new BacklightChange(false, null, 0);

  public BacklightChange {
    if (percent < 0 || percent > BacklightState.FULL) {
      throw new IllegalArgumentException("A brightness is from 0% to 100%, not " + percent + "%.");
    } else if (colour != null && colour.equals(Colour.BLACK)) {
      on = false;
      colour = null;
    }
  }

  public BacklightState after(BacklightState before) {
    return new BacklightState(
        on, colour == null ? before.colour() : colour, percent == 0 ? before.percent() : percent);
  }

  /** Makes the change. A backlight that cannot do as it asks is left as it was. */
  public void applyTo(Display display, BacklightState before) {
    if (!on) {
      display.setBacklight(false);
      return;
    }
    if (percent != 0 && percent != BacklightState.FULL && !display.canDim()) {
      throw new UnsupportedOperationException(
          "This backlight cannot dim. Give on or off, or wire it to a PWM pin and give"
              + " --backlight-pwm.");
    }
    try {
      display.setBacklightColour(after(before).colour());
    } catch (UnsupportedOperationException e) {
      if (colour != null) {
        throw e;
      }
      display.setBacklight(true); // That colour was of a display that was here before.
    }
    if (display.canDim()) {
      display.setBrightness(after(before).percent() / (double) BacklightState.FULL);
    }
  }
}
