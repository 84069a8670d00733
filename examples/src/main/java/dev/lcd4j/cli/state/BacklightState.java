package dev.lcd4j.cli.state;

import dev.lcd4j.bus.Colour;

/**
 * A backlight's settings.
 *
 * @param colour what it shows when it is on; never black
 * @param percent its brightness when it is on, from 1 to 100
 */
public record BacklightState(boolean on, Colour colour, int percent) {
  public static final int FULL = 100;
  public static final BacklightState USUAL = new BacklightState(true, Colour.WHITE, FULL);

  /** Tells whether it is white and at full brightness when it is on. */
  public boolean isPlain() {
    return percent == FULL && colour.equals(Colour.WHITE);
  }
}
