package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.bus.Colour;

/** The colours of the screen's background and of its unlit and lit dots, as 0xRRGGBB. */
public record Palette(int background, int unlit, int lit) {
  /** Dots that give their own light. */
  public static final Palette OLED = new Palette(0x050505, 0x14130F, 0xFFD23C);

  /** An LCD that is made to be read by daylight. */
  public static final Palette REFLECTIVE = new Palette(0xA9B39A, 0x9EA890, 0x1D2420);

  private static final Palette GREEN = new Palette(0xA8CE2B, 0x9ABF27, 0x1B2A12);
  private static final Palette DARK_GREEN = new Palette(0x59663D, 0x535F39, 0x151C10);

  // Daylight keeps the text readable even on pure blue.
  private static final Palette WHITE = new Palette(0xF4F4F4, 0xE3E3E3, 0x1C1C1C);
  private static final Palette DARK_GREY = new Palette(0x505050, 0x4A4A4A, 0x101010);

  /**
   * Returns the look of the usual yellow-green LCD, with its backlight at the brightness of a grey
   * level.
   */
  public static Palette plain(Colour grey) {
    int level = (int) Math.round(0xFF * brightness(grey.red() / 255.0));
    return DARK_GREEN.towards(GREEN, new Colour(level, level, level));
  }

  /** Returns how bright a fraction of full brightness looks: CIE's L*, from 0 to 1. */
  public static double brightness(double share) {
    return (share > 216 / 24389.0 ? 116 * Math.cbrt(share) - 16 : share * 24389 / 27) / 100;
  }

  /** Returns the look of an LCD over red, green and blue LEDs. */
  public static Palette coloured(Colour light) {
    return DARK_GREY.towards(WHITE, light);
  }

  private Palette towards(Palette bright, Colour light) {
    return new Palette(
        mix(background, bright.background, light),
        mix(unlit, bright.unlit, light),
        mix(lit, bright.lit, light));
  }

  private static int mix(int dark, int bright, Colour light) {
    return channel(dark >> 16, bright >> 16, light.red()) << 16
        | channel(dark >> 8, bright >> 8, light.green()) << 8
        | channel(dark, bright, light.blue());
  }

  private static int channel(int dark, int bright, int level) {
    return ((dark & 0xFF) * (0xFF - level) + (bright & 0xFF) * level) / 0xFF;
  }
}
