package dev.lcd4j.internal.text;

import dev.lcd4j.frame.Frame;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Types a stream of text onto a cursor, wrapping, scrolling and obeying the sequences of {@link
 * Vt100}. The result does not depend on where the stream is cut into calls.
 */
public final class TerminalEmulator {
  private static final int BATCH = 4096;
  private static final int LONGEST_CLUSTER = 64;
  private static final int ASCII = 0x80;

  private final TextCursor cursor;
  private final Vt100 vt100;
  private final boolean clips;
  private final Typesetter typesetter;
  private final EscapeFilter escapes = new EscapeFilter();

  // Starts with the character typed last, to which the next call may add an accent.
  private final StringBuilder text = new StringBuilder();
  private int typedLength;
  private List<Cell> typedCells = List.of();
  private int typedRow;
  private int typedRoom;
  private List<Cell> repeatable = List.of();

  public TerminalEmulator(TextCursor cursor) {
    this(cursor, false);
  }

  /** Makes one that may drop the rest of a long line, where it would wrap. */
  public TerminalEmulator(TextCursor cursor, boolean clips) {
    this.cursor = cursor;
    this.clips = clips;
    vt100 = new Vt100(cursor);
    typesetter = cursor.grid().typesetter();
  }

  /**
   * Returns an emulator on a part of a grid, with a cursor of its own. It neither reads nor changes
   * the grid's cells, so it needs no lock.
   *
   * @param area narrows a frame of the whole grid
   */
  public static TerminalEmulator onArea(CellGrid grid, UnaryOperator<Frame> area) {
    // The caller's code gets a spare grid, in case it draws on the frame or keeps it.
    CellGrid spare = grid.blankCopy();
    if (!(area.apply(spare.frame()) instanceof GridFrame part) || part.grid() != spare) {
      throw new IllegalArgumentException(
          "A terminal's area is a part of the frame given, as in frame -> frame.at(1, 0).");
    }
    if (part.rows() == 0 || part.columns() == 0) {
      throw new IllegalArgumentException("A terminal's area needs at least one cell.");
    }
    return new TerminalEmulator(
        new TextCursor(new GridFrame(grid, part.top(), part.left(), part.rows(), part.columns())));
  }

  public void type(CharSequence more) {
    cursor.resume();
    if (cursor.row() != typedRow || cursor.room() != typedRoom || !cursor.follows(typedCells)) {
      text.delete(0, typedLength); // Something else has taken the character or the cursor away.
      typedLength = 0;
    }
    for (int i = 0; i < more.length(); i++) {
      char c = more.charAt(i);
      if (escapes.passes(c)) {
        text.append(vt100.translate(c));
      }
      Escape escape = escapes.completed();
      if (escape != null) {
        obey(escape);
      }
      if (text.length() >= BATCH) {
        typeBatch();
      }
    }
    typeBatch();
    typedRow = cursor.row();
    typedRoom = cursor.room();
  }

  private void obey(Escape escape) {
    boolean repeats = escape.kind() == Escape.CONTROL && escape.letter() == 'b';
    Runnable action = repeats ? () -> repeat(escape.count()) : vt100.action(escape);
    if (action != null) {
      typeBatch();
      text.setLength(0);
      typedLength = 0;
      action.run();
    }
  }

  private void typeBatch() {
    int length = text.length();
    boolean halfAPair = length > typedLength && Character.isHighSurrogate(text.charAt(length - 1));
    String whole = text.substring(0, halfAPair ? length - 1 : length);
    int start = 0;
    int end = typedLength;
    if (end > 0 && Clusters.end(whole, 0) > end) {
      cursor.erase(typedCells.size(), vt100.inserts());
      end = 0;
    }
    while (end < whole.length()) {
      start = end;
      end = Clusters.end(whole, start);
      typedCells = typeCluster(whole, start, end);
    }
    typedLength = Math.min(end - start, LONGEST_CLUSTER);
    text.delete(start + typedLength, end).delete(0, start);
  }

  /** Returns the cells that the cluster took. */
  private List<Cell> typeCluster(String source, int start, int end) {
    char first = source.charAt(start);
    if (first < ' ' || Lines.isEnd(first)) {
      vt100.control(first);
      repeatable = List.of();
      return List.of();
    }
    repeatable =
        typesetter.cells(
            end - start == 1 && first < ASCII
                ? Ascii.STRINGS[first]
                : source.substring(start, end));
    return put(repeatable);
  }

  private void repeat(int count) {
    // Once the screen is full of them, more whole rows change nothing.
    int full = (cursor.rows() + 1) * cursor.columns();
    for (int i = count <= full ? count : full + count % cursor.columns(); i > 0; i--) {
      put(repeatable);
    }
  }

  /** Types one character, and returns the cells that it took. */
  private List<Cell> put(List<Cell> cells) {
    int count = Math.min(cells.size(), cursor.columns());
    if (count > cursor.room()) {
      if (cursor.room() > 0) {
        cursor.put(Cell.BLANK); // As if a kana's first half had come alone, and been taken back.
      }
      if (clips) {
        return List.of();
      } else if (vt100.wraps()) {
        cursor.newLine(true);
      } else {
        cursor.moveToColumn(cursor.columns() - count);
      }
    }
    if (vt100.inserts()) {
      cursor.shiftCells(count);
    }
    for (int i = 0; i < count; i++) {
      cursor.put(cells.get(i));
    }
    return count == cells.size() ? cells : cells.subList(0, count);
  }

  /** Saves making a string for each character of a long log. */
  private static final class Ascii {
    static final String[] STRINGS = new String[ASCII];

    static {
      for (char c = 0; c < ASCII; c++) {
        STRINGS[c] = String.valueOf(c);
      }
    }

    private Ascii() {}
  }
}
