package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import java.time.Duration;
import java.util.List;

/** All that a picture of a module shows. The cells are in reading order. */
public record Look(int columns, List<Cell> cells, Palette palette) {
  /** How long each phase of a blink lasts: the HD44780's 409.6 ms, to a GIF's precision. */
  static final Duration BLINK = Duration.ofMillis(410);

  private static final Cell EMPTY = new Cell(Glyph.ofRows(0), CursorStyle.HIDDEN);

  /** A cell's dots, and the cursor over them. A blinking cursor is drawn in its visible phase. */
  public record Cell(Glyph dots, CursorStyle cursor) {
    private Cell betweenBlinks() {
      boolean underlined =
          cursor == CursorStyle.UNDERLINE || cursor == CursorStyle.UNDERLINE_AND_BLINK;
      return new Cell(dots, underlined ? CursorStyle.UNDERLINE : CursorStyle.HIDDEN);
    }
  }

  int rows() {
    return cells.size() / columns;
  }

  boolean isBlank() {
    return cells.stream().allMatch(EMPTY::equals);
  }

  boolean blinks() {
    return !equals(inPhase(1));
  }

  /** Returns the look in a phase of the cursor's blink. It shows in the even ones. */
  Look inPhase(long phase) {
    return phase % 2 == 0
        ? this
        : new Look(columns, cells.stream().map(Cell::betweenBlinks).toList(), palette);
  }
}
