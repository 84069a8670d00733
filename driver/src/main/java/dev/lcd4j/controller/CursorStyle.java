package dev.lcd4j.controller;

/** How the cursor looks. */
public enum CursorStyle {
  /** No cursor. */
  HIDDEN(0b000),
  /** A line in the cell's bottom row. */
  UNDERLINE(0b010),
  /** The cell blinks as a block. */
  BLINK(0b001),
  /** Both the line and the blinking block. */
  UNDERLINE_AND_BLINK(0b011),
  /** The cell's dots are inverted. Few modules have this: see {@link Features#cursorStyles}. */
  INVERTED(0b100);

  /** The datasheets' bits B/W, C and B. The HD44780 has only the last two. */
  final int bits;

  CursorStyle(int bits) {
    this.bits = bits;
  }
}
