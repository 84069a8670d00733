package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Colour;

/** Converts between how bright a light looks and how much it gives, by CIE 1931 as Linux does. */
public final class Lightness {
  private static final double KNEE = 0.08;
  private static final double SLOPE = 9.033;

  private Lightness() {}

  /** Returns the share of the full light that looks so bright. Both are from 0 to 1. */
  public static double toShare(double brightness) {
    if (brightness >= 1) {
      return 1;
    }
    return brightness <= KNEE ? brightness / SLOPE : Math.pow((brightness + 0.16) / 1.16, 3);
  }

  /** Returns how bright a share of the full light looks. */
  public static double ofShare(double share) {
    if (share >= 1) {
      return 1;
    }
    return share <= KNEE / SLOPE ? share * SLOPE : 1.16 * Math.cbrt(share) - 0.16;
  }

  /** Returns a colour's strongest part, from 0 to 1. */
  public static double shareOf(Colour colour) {
    return Math.max(colour.red(), Math.max(colour.green(), colour.blue())) / 255.0;
  }

  /** Returns a colour with each part multiplied. Its strongest part never goes out. */
  public static Colour dim(Colour colour, double share) {
    if (colour.equals(Colour.BLACK)) {
      return colour;
    }
    double factor = Math.max(share, 1 / (255 * shareOf(colour)));
    return new Colour(
        (int) Math.round(colour.red() * factor),
        (int) Math.round(colour.green() * factor),
        (int) Math.round(colour.blue() * factor));
  }
}
