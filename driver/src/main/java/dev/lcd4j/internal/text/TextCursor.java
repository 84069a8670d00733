package dev.lcd4j.internal.text;

import java.util.List;
import java.util.stream.IntStream;

/** A cursor on a grid, or on a part of one. */
public final class TextCursor {
  /** Where a cursor was. */
  record Place(int row, int column, boolean scrollIsDue) {
    static final Place HOME = new Place(0, 0, false);
  }

  private static final long NEVER = Long.MAX_VALUE;

  private final GridFrame area;
  private int row;

  // It may be one past the last cell: a full row wraps only when more text follows.
  private int column;

  // A line end on the bottom row scrolls only when more follows, so that no row is wasted. Until
  // then the cursor is on an empty line below the area.
  private boolean scrollIsDue;

  // How many drawings the grid had taken when this cursor last wrote.
  private long drawingsSeen;

  // How many it had taken when the text began that has flowed since, with no move in between.
  private long flowingSince = NEVER;

  // Whether a line end brought the cursor to its line, and nothing has been put there yet.
  private boolean isOnNewLine;

  // The rows that scroll.
  private int top;
  private int bottom;

  public TextCursor(CellGrid grid) {
    this(grid.whole());
  }

  TextCursor(GridFrame area) {
    this.area = area;
    bottom = area.rows() - 1;
  }

  public CellGrid grid() {
    return area.grid();
  }

  public int row() {
    return row;
  }

  /** Returns the column where the cursor shows. */
  public int column() {
    return Math.min(column, columns() - 1);
  }

  /** Moves to a cell, or to the nearest that there is. */
  public void moveTo(int row, int column) {
    this.row = Math.max(0, Math.min(row, rows() - 1));
    moveToColumn(column);
    scrollIsDue = false;
    flowingSince = NEVER;
    isOnNewLine = false;
  }

  public void clear() {
    area.clear();
    top = 0;
    bottom = rows() - 1;
    moveTo(0, 0);
  }

  /** Writes at the cursor, up to the end of its row. */
  public void print(String text) {
    // Only a terminal scrolls a later drawing away.
    scrollIsDue &= drawingsSeen == grid().drawings();
    if (area.isRedrawn(row, drawingsSeen) && room() == 0 && row == rows() - 1) {
      column = 0;
    }
    drawingsSeen = grid().drawings();
    flowingSince = NEVER;
    for (Cell cell : area.typesetter().line(text, room())) {
      put(cell);
    }
  }

  /**
   * Prepares for more typing. If a drawing has blanked the cursor's row since the last, there is no
   * line to make room for, and a scroll would only remove what was drawn.
   */
  void resume() {
    if (area.isRedrawn(row, drawingsSeen) && isRowBlank()) {
      scrollIsDue = false;
      if (room() == 0 && row == rows() - 1) {
        column = 0;
      }
    }
    drawingsSeen = grid().drawings();
  }

  private boolean isRowBlank() {
    return IntStream.range(0, columns()).allMatch(at -> area.get(row, at).equals(Cell.BLANK));
  }

  /** Tells whether some cells are just before the cursor. */
  boolean follows(List<Cell> cells) {
    int start = column - cells.size();
    for (int i = 0; i < cells.size(); i++) {
      if (start < 0 || !area.get(row, start + i).equals(cells.get(i))) {
        return false;
      }
    }
    return true;
  }

  int rows() {
    return area.rows();
  }

  int columns() {
    return area.columns();
  }

  int room() {
    return columns() - column;
  }

  /** Returns the place, in reading order, where the cursor's line starts. */
  int lineStart() {
    return line() * columns();
  }

  private int line() {
    return scrollIsDue ? row + 1 : row;
  }

  void put(Cell cell) {
    beginLine();
    area.put(row, column++, cell);
  }

  void moveToColumn(int column) {
    this.column = Math.max(0, Math.min(column, columns() - 1));
  }

  void moveRight(int cells) {
    moveToColumn(column + cells);
  }

  // Neither passes the margin that it starts inside of.
  void moveUp(int lines) {
    moveTo(Math.max(line() - lines, row >= top ? top : 0), column);
  }

  void moveDown(int lines) {
    if (!scrollIsDue) {
      moveTo(Math.min(row + lines, row <= bottom ? bottom : rows()), column);
    }
  }

  Place place() {
    return new Place(row, column, scrollIsDue);
  }

  void returnTo(Place place) {
    moveTo(place.row, 0);
    column = place.column;
    scrollIsDue = place.scrollIsDue && top == 0 && row == bottom;
  }

  /** Takes back the cells that were put last, and if they were inserted, their room too. */
  void erase(int cells, boolean inserted) {
    column -= cells;
    if (inserted) {
      shiftCells(-cells);
    } else {
      blank(row * columns() + column, row * columns() + column + cells);
    }
  }

  /** Blanks the cells from one place in reading order to just before another. */
  void blank(int start, int end) {
    for (int place = start; place < end; place++) {
      area.put(place / columns(), place % columns(), Cell.BLANK);
    }
  }

  /**
   * Goes to the start of the next line.
   *
   * @param atOnce false to put a scroll off until more text follows
   */
  void newLine(boolean atOnce) {
    beginLine();
    column = 0;
    if (row == bottom && !atOnce) {
      scrollIsDue = true;
    } else {
      index();
    }
    isOnNewLine = true;
  }

  /** Goes down a line, and at the bottom margin scrolls. */
  void index() {
    scrollIfDue();
    if (row == bottom) {
      scroll(-1);
    } else if (row < rows() - 1) {
      row++;
    }
  }

  /** Goes up a line, and at the top margin scrolls back. */
  void reverseIndex() {
    if (line() == top) {
      scroll(1);
    } else {
      moveUp(1);
    }
  }

  /** Lets only some rows scroll, and goes home. */
  void setMargins(int first, int last) {
    int lowest = Math.min(last, rows() - 1);
    if (first < lowest || rows() == 1) {
      top = Math.min(first, lowest);
      bottom = lowest;
      moveTo(0, 0);
    }
  }

  /** Moves the rows between the margins down, or for a negative count up. */
  void scroll(int lines) {
    scrollIfDue();
    shift(top * columns(), (bottom + 1) * columns(), lines * columns());
  }

  /** Inserts lines at the cursor, or for a negative count deletes them. */
  void shiftLines(int lines) {
    if (row >= top && line() <= bottom) {
      shift(lineStart(), (bottom + 1) * columns(), lines * columns());
    }
  }

  /** Inserts blanks at the cursor, or for a negative count deletes cells. */
  void shiftCells(int cells) {
    if (!scrollIsDue) {
      shift(lineStart() + column, lineStart() + columns(), cells);
    }
  }

  /** Moves the cells between two places in reading order, and blanks those that they leave. */
  private void shift(int start, int end, int cells) {
    for (int i = 0; i < end - start; i++) {
      int to = cells > 0 ? end - 1 - i : start + i;
      int from = to - cells;
      boolean inside = from >= start && from < end;
      area.put(
          to / columns(),
          to % columns(),
          inside ? area.get(from / columns(), from % columns()) : Cell.BLANK);
    }
  }

  // A drawing may have come between two lines. Its text must not show behind a shorter line's.
  private void beginLine() {
    scrollIfDue();
    if (isOnNewLine && area.isRedrawn(row, flowingSince)) {
      blank(lineStart(), lineStart() + columns());
    }
    isOnNewLine = false;
    flowingSince = Math.min(flowingSince, drawingsSeen);
  }

  private void scrollIfDue() {
    if (scrollIsDue) {
      scrollIsDue = false;
      scroll(-1);
    }
  }
}
