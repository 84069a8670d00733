package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Colour;

/**
 * What the backlight should do.
 *
 * @param colour what it shows when it is on; never black
 */
public record BacklightState(Colour colour, State state) {
  public static final BacklightState USUAL = new BacklightState(Colour.WHITE, State.ON_IF_ANY);

  /** What was asked for. */
  public enum State {
    /** Nothing, so a module without a light is no mistake. */
    ON_IF_ANY,
    ON,
    OFF,
    /** To leave it as it was found. */
    KEPT
  }

  public BacklightState with(State state) {
    return new BacklightState(colour, state);
  }

  public BacklightState with(Colour colour) {
    return colour.equals(Colour.BLACK) ? with(State.OFF) : new BacklightState(colour, State.ON);
  }

  public boolean isKept() {
    return state == State.KEPT;
  }

  /** Returns the colour to show now. */
  public Colour shown() {
    return state == State.OFF ? Colour.BLACK : colour;
  }
}
