package dev.lcd4j.drawing;

import dev.lcd4j.text.Cell;
import dev.lcd4j.text.Clusters;
import dev.lcd4j.text.EscapeFilter;
import dev.lcd4j.text.Typesetter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Types a stream of text onto a cursor, wrapping and scrolling. The result does not depend on where
 * the stream is cut into calls.
 */
public final class Teletype {
  private static final int BATCH = 4096;
  private static final int LONGEST_CLUSTER = 64;
  private static final int ASCII = 0x80;

  private final TextCursor cursor;
  private final Typesetter typesetter;
  private final EscapeFilter escapes = new EscapeFilter();

  // Starts with the character typed last, to which the next call may add an accent.
  private final StringBuilder text = new StringBuilder();
  private int typedLength;
  private int typedCells;
  private int typedRow;
  private int typedRoom;

  public Teletype(TextCursor cursor) {
    this.cursor = cursor;
    typesetter = cursor.grid().typesetter();
  }

  public void type(CharSequence more) {
    if (cursor.row() != typedRow || cursor.room() != typedRoom) {
      text.delete(0, typedLength); // Something else has moved the cursor.
      typedLength = 0;
    }
    for (int i = 0; i < more.length(); i++) {
      char c = more.charAt(i);
      if (escapes.passes(c)) {
        text.append(c);
      }
      if (text.length() >= BATCH) {
        typeBatch();
      }
    }
    typeBatch();
    typedRow = cursor.row();
    typedRoom = cursor.room();
  }

  private void typeBatch() {
    int length = text.length();
    boolean halfAPair = length > typedLength && Character.isHighSurrogate(text.charAt(length - 1));
    String whole = text.substring(0, halfAPair ? length - 1 : length);
    int start = 0;
    int end = typedLength;
    if (end > 0 && Clusters.end(whole, 0) > end) {
      cursor.erase(typedCells);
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

  /** Returns the number of cells that the cluster took. */
  private int typeCluster(String source, int start, int end) {
    char first = source.charAt(start);
    if (first < ' ') {
      control(first);
      return 0;
    }
    List<Cell> cells =
        typesetter.cells(
            end - start == 1 && first < ASCII
                ? Ascii.STRINGS[first]
                : source.substring(start, end));
    int count = Math.min(cells.size(), cursor.grid().columns());
    if (count > cursor.room()) {
      cursor.newLine();
    }
    for (int i = 0; i < count; i++) {
      cursor.put(cells.get(i));
    }
    return count;
  }

  private void control(char control) {
    switch (control) {
      case '\n' -> cursor.newLine();
      case '\r' -> cursor.carriageReturn();
      case '\b' -> cursor.stepBack();
      case '\f' -> cursor.clear();
      case '\t' -> tab();
      default -> {}
    }
  }

  private void tab() {
    int spaces = Typesetter.TAB_WIDTH - cursor.column() % Typesetter.TAB_WIDTH;
    for (int i = Math.min(spaces, cursor.room()); i > 0; i--) {
      cursor.put(Cell.BLANK);
    }
  }

  /** Saves making a string for each character of a long log. */
  private static final class Ascii {
    static final String[] STRINGS =
        IntStream.range(0, ASCII).mapToObj(Character::toString).toArray(String[]::new);

    private Ascii() {}
  }
}
