package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;

/** The row of dots on which a ROM's letters stand. */
enum Baseline {
  /** Row 6, as in the font. */
  ABOVE_CURSOR,
  /** Row 7, which keeps row 0 for accents. */
  LAST_ROW;

  private static final int LAST = Glyph.HEIGHT - 1;

  /** Moves a character of the font onto this baseline. */
  Glyph place(String character, Glyph glyph) {
    char first = character.charAt(0);
    boolean fillsItsCell = first >= '─' && first <= '▟'; // Lines and blocks meet their neighbours.
    if (this == ABOVE_CURSOR || fillsItsCell) {
      return glyph;
    }
    if (glyph.row(LAST) == 0) {
      return lowerInto(LAST, glyph);
    }
    // No row is left below the baseline, so a small letter stands on its tail, as the ROM's g does.
    // If it has two equal rows, one is dropped to match g's height. χ would then look like x.
    if (Character.isLowerCase(first) && first != 'χ' && glyph.row(0) == 0 && glyph.row(1) == 0) {
      for (int row = 3; row < LAST; row++) {
        if (glyph.row(row) == glyph.row(row - 1)) {
          return lowerInto(row, glyph);
        }
      }
    }
    return glyph;
  }

  /** Takes a row out, and moves those above it down. */
  private static Glyph lowerInto(int spare, Glyph glyph) {
    int[] rows = new int[Glyph.HEIGHT];
    for (int row = 1; row < rows.length; row++) {
      rows[row] = glyph.row(row <= spare ? row - 1 : row);
    }
    return Glyph.ofRows(rows);
  }
}
