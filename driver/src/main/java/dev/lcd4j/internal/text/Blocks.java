package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;

/** The block graphics of widgets, each with the character that stands in when no slot is free. */
final class Blocks {
  private Blocks() {}

  /** Returns a cell for a block character of the font. */
  static Cell of(GridFrame frame, char block, Cell standIn) {
    Cell cell = frame.typesetter().cell(String.valueOf(block));
    Glyph glyph = cell.glyph();
    return glyph == null ? cell : of(glyph, standIn);
  }

  static Cell of(Glyph glyph, Cell standIn) {
    return new Cell("", standIn.code(), glyph, Cell.Rank.WIDGET);
  }

  /** Returns the solid block, which several ROMs lack. */
  static Cell solid(GridFrame frame) {
    return of(frame, '█', ascii(frame, '#'));
  }

  static Cell ascii(GridFrame frame, char character) {
    return frame.typesetter().cell(String.valueOf(character));
  }
}
