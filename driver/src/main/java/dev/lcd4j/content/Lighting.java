package dev.lcd4j.content;

import dev.lcd4j.bus.Colour;

/**
 * What the backlight should do.
 *
 * @param colour what it shows when it is on; never black
 */
public record Lighting(Colour colour, State state) {
  public static final Lighting USUAL = new Lighting(Colour.WHITE, State.ON_IF_ANY);

  /** What was asked for. */
  public enum State {
    /** Nothing, so a module without a light is no mistake. */
    ON_IF_ANY,
    ON,
    OFF,
    /** To leave it as it was found. */
    KEPT
  }

  public Lighting with(State state) {
    return new Lighting(colour, state);
  }

  public Lighting with(Colour colour) {
    return colour.equals(Colour.BLACK) ? with(State.OFF) : new Lighting(colour, State.ON);
  }

  public boolean isKept() {
    return state == State.KEPT;
  }

  /** Returns the colour to show now. */
  public Colour shown() {
    return state == State.OFF ? Colour.BLACK : colour;
  }
}
