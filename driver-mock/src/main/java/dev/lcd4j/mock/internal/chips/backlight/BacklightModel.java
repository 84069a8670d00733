package dev.lcd4j.mock.internal.chips.backlight;

import dev.lcd4j.bus.Colour;

/** A backlight that is more than a switch. */
public interface BacklightModel {
  /** Returns how bright each LED is; a grey, if there is only one. */
  Colour colour();

  /** Returns whether it has red, green and blue LEDs. */
  default boolean hasColours() {
    return true;
  }
}
