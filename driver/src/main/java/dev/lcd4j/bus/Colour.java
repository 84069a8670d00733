package dev.lcd4j.bus;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A backlight's colour. A darker one is dimmer, and black is off.
 *
 * <pre>{@code
 * lcd.setBacklightColour(Colour.of("ff8000"));
 * }</pre>
 *
 * @param red 0 to 255
 * @param green 0 to 255
 * @param blue 0 to 255
 */
public record Colour(int red, int green, int blue) {
  /** Full brightness. */
  public static final Colour WHITE = new Colour(0xFF, 0xFF, 0xFF);

  /** Off. */
  public static final Colour BLACK = new Colour(0, 0, 0);

  /**
   * Checks the parts.
   *
   * @param red 0 to 255
   * @param green 0 to 255
   * @param blue 0 to 255
   */
  public Colour {
    if (((red | green | blue) & ~0xFF) != 0) {
      throw new IllegalArgumentException(
          "Red, green and blue are from 0 to 255, not %d, %d and %d.".formatted(red, green, blue));
    }
  }

  /**
   * {@return the colour that is written as on the web}
   *
   * @param text six hex digits, RRGGBB, with or without a {@code #} before them
   */
  public static Colour of(String text) {
    String digits = text.strip().replaceFirst("^(#|0[xX])", "");
    if (!digits.matches("\\p{XDigit}{6}")) {
      throw new IllegalArgumentException(
          "A colour is six hex digits, RRGGBB, as in ff8000, not \"%.40s\".".formatted(text));
    }
    int rgb = HexFormat.fromHexDigits(digits);
    return new Colour(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  // A record's own comparison is generated at its first use, which would slow each start.
  @Override
  @SuppressWarnings("exports") // Users need no JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Colour colour
        && red == colour.red
        && green == colour.green
        && blue == colour.blue;
  }

  /** {@return the colour as 0xRRGGBB} */
  @Override
  public int hashCode() {
    return red << 16 | green << 8 | blue;
  }

  /** {@return the six digits that {@link #of} reads} */
  @Override
  public String toString() {
    return "%02x%02x%02x".formatted(red, green, blue);
  }
}
