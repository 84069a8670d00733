package dev.lcd4j.internal.screen;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import java.util.List;

/**
 * What one controller's RAM holds.
 *
 * @param codes for each of its cells in reading order, a ROM code or a slot's number
 * @param glyphs for each slot, its dots
 */
record Ram(List<Integer> codes, List<Glyph> glyphs) {
  static final Glyph NO_DOTS = Glyph.ofRows(new int[Glyph.HEIGHT]);

  /** Returns a cell that looks the same. Its glyph has the first claim on a slot. */
  Cell cell(int index) {
    int code = codes.get(index);
    return code < glyphs.size()
        ? new Cell("", Cell.BLANK.code(), glyphs.get(code), Cell.Rank.OWN)
        : new Cell("", code, null, Cell.Rank.LETTER);
  }
}
