package dev.lcd4j.font;

/**
 * The character ROM: the set of characters that is built into a module. Software cannot tell which
 * one a module has. If ä shows as another letter, try another ROM.
 */
public enum Rom {
  /**
   * The Japanese ROM, which most modules have. It has most of ASCII, katakana and a few Greek
   * letters.
   */
  A00,
  /** The European ROM. It has ASCII, most of Latin-1 and the Cyrillic capitals. */
  A02,
  /** The English/Cyrillic ROM of LCDs. It has all Russian letters, and lacks five ASCII symbols. */
  CYRILLIC,
  /** The ST7066U's Western ROM, 0B, and the WS0010's table 11. It has ASCII, accents and Greek. */
  WESTERN_0B,
  /** The ST7032's ROM 0D. It has most of ASCII, accents, katakana and Greek capitals. */
  ST7032,
  /** The WS0010's font table 01. It has most of ASCII, and Western European accents. */
  WS0010_WESTERN,
  /** The WS0010's font table 10. It is like {@link #CYRILLIC}, with most Western accents too. */
  WS0010_CYRILLIC
}
