package dev.lcd4j.mock.chips.light;

import dev.lcd4j.bus.Colour;

/** A backlight that is more than a switch. */
public interface Lamp {
  /** Returns how bright each LED is; a grey, if there is only one. */
  Colour colour();

  /** Returns whether it has red, green and blue LEDs. */
  default boolean hasColours() {
    return true;
  }
}
