package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.internal.chip.backlight.Lightness;

/**
 * What the backlight should do.
 *
 * @param colour what it shows when it is on; never black
 * @param brightness how bright that colour looks when it is on; above 0, and up to 1
 * @param found whether the brightness is another program's, which a new colour then replaces
 */
public record BacklightState(Colour colour, double brightness, boolean found, State state) {
  public static final BacklightState USUAL =
      new BacklightState(Colour.WHITE, 1, false, State.ON_IF_ANY);

  /** What was asked for. */
  public enum State {
    /** Nothing, so a module without a backlight is no mistake. */
    ON_IF_ANY,
    ON,
    OFF,
    /** To leave it as it was found. */
    KEPT
  }

  public BacklightState with(State state) {
    return new BacklightState(colour, brightness, found, state);
  }

  public BacklightState with(Colour colour) {
    return colour.equals(Colour.BLACK)
        ? with(State.OFF)
        : new BacklightState(colour, found ? 1 : brightness, false, State.ON);
  }

  /** As with black, a brightness of 0 switches it off and is not remembered. */
  public BacklightState withBrightness(double level) {
    if (!(level >= 0 && level <= 1)) {
      throw new IllegalArgumentException("A brightness is from 0 to 1, not " + level + ".");
    }
    return level == 0 ? with(State.OFF) : new BacklightState(colour, level, false, State.ON);
  }

  /** Returns a copy that knows what a kept backlight shows, as a full colour and a brightness. */
  BacklightState foundShowing(Colour shown) {
    double share = Lightness.shareOf(shown);
    return share == 0
        ? this
        : new BacklightState(
            Lightness.dim(shown, 1 / share), Lightness.ofShare(share), true, state);
  }

  public boolean isKept() {
    return state == State.KEPT;
  }

  /** Returns the colour to show now. */
  public Colour shown() {
    return state == State.OFF ? Colour.BLACK : colour;
  }

  double shownBrightness() {
    return state == State.OFF ? 0 : brightness;
  }
}
