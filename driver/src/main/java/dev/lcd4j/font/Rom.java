package dev.lcd4j.font;

/** The set of characters built into a controller. */
public enum Rom {
  /** Japanese, the usual one: most of ASCII, katakana and a few Greek letters. */
  A00,
  /** European: ASCII, most of Latin-1 and the Cyrillic capitals. */
  A02
}
