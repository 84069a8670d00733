package dev.lcd4j.font;

/** The set of characters built into a controller. */
public enum Rom {
  /** Japanese, the usual one: most of ASCII, katakana and a few Greek letters. */
  A00,
  /** European: ASCII, most of Latin-1 and the Cyrillic capitals. */
  A02,
  /** The English/Cyrillic ROM of LCDs: Russian in both cases, and ASCII but for five signs. */
  CYRILLIC,
  /** The ST7066U's Western ROM, 0B, and the WS0010's table 11: ASCII, accents and Greek. */
  WESTERN_0B,
  /** The ST7032's own, 0D: most of ASCII, accents, katakana and Greek capitals. */
  ST7032,
  /** The WS0010's table 01: most of ASCII, and Western European accents. */
  WS0010_WESTERN,
  /** The WS0010's table 10: as {@link #CYRILLIC}, and most letters of Latin-1. */
  WS0010_CYRILLIC
}
