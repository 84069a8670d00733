package dev.lcd4j.internal.screen;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one controller's RAM holds.
 *
 * @param codes for each of its cells in reading order, a ROM code, a slot's number or {@link
 *     #UNKNOWN}
 * @param glyphs for each slot, its dots
 */
record Ram(List<Integer> codes, List<Glyph> glyphs) {
  static final int UNKNOWN = -1;
  static final Glyph NO_DOTS = Glyph.ofRows(new int[Glyph.HEIGHT]);

  /** Returns a cell that looks the same, if it is known. Its glyph is first to get a slot. */
  @Nullable Cell cell(int index) {
    int code = codes.get(index);
    if (code == UNKNOWN) {
      return null;
    }
    return code < glyphs.size()
        ? new Cell("", Cell.BLANK.code(), glyphs.get(code), Cell.Rank.OWN)
        : new Cell("", code, null, Cell.Rank.LETTER);
  }
}
