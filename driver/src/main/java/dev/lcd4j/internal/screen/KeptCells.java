package dev.lcd4j.internal.screen;

import dev.lcd4j.internal.text.Cell;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes over one controller's part of the screen from an earlier program.
 *
 * <p>A cell is kept until this program draws on it. Kept cells are not written for as long as
 * possible. But any of them may show a CGRAM slot, so before a slot is loaded they are all painted:
 * with what the earlier program left there if that is known, and blank if it is not.
 */
final class KeptCells {
  // For each of the controller's cells, in reading order, its index on the whole screen.
  private final int[] screenIndex;
  private final @Nullable Cell[] known;
  private final BitSet untouched = new BitSet();

  KeptCells(int[] screenIndex) {
    this.screenIndex = screenIndex;
    known = new Cell[screenIndex.length];
  }

  /** Starts a take-over. */
  void leaveAllAlone() {
    untouched.set(0, known.length);
  }

  /** Ends the take-over: from now on every cell is painted. */
  void paintAll() {
    untouched.clear();
  }

  /** Has those cells painted whose content is known. */
  void paintKnown() {
    clearKnown(untouched);
  }

  private void clearKnown(BitSet cells) {
    for (int cell = 0; cell < known.length; cell++) {
      if (known[cell] != null) {
        cells.clear(cell);
      }
    }
  }

  /** Learns what the earlier program left on the screen. */
  void recall(Ram ram) {
    for (int cell = 0; cell < known.length; cell++) {
      known[cell] = ram.cell(cell);
    }
  }

  /** Returns what each cell should show. */
  Cell[] cells(Content content) {
    Cell[] cells = new Cell[known.length];
    for (int cell = 0; cell < cells.length; cell++) {
      Cell kept = known[cell] == null ? Cell.BLANK : known[cell];
      cells[cell] = content.isKept(screenIndex[cell]) ? kept : content.cell(screenIndex[cell]);
    }
    return cells;
  }

  /** Returns the cells that show something which this program does not know. */
  BitSet unknown(Content content) {
    BitSet unknown = leftAlone(content);
    clearKnown(unknown);
    return unknown;
  }

  /** Returns the cells that must not be written to show this content. */
  private BitSet leftAlone(Content content) {
    BitSet left = (BitSet) untouched.clone();
    for (int cell = 0; cell < known.length && !left.isEmpty(); cell++) {
      if (!content.isKept(screenIndex[cell])) {
        left.clear(cell);
        if (content.cell(screenIndex[cell]).glyph() != null) {
          left.clear();
        }
      }
    }
    return left;
  }

  /** Returns {@link #leftAlone} for an update. A cell that it writes is never left alone again. */
  BitSet beginUpdate(Content content) {
    untouched.and(leftAlone(content));
    return untouched;
  }
}
