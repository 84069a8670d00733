package dev.lcd4j.internal.text;

import java.util.List;

/** A cursor on a grid, or on a part of one. */
public final class TextCursor {
  private final GridFrame area;
  private int row;

  // It may be one past the last cell: a full row wraps only when more text follows.
  private int column;

  // A line end on the bottom row scrolls only when more follows, so that no row is wasted. Until
  // then the cursor is on an empty line below the area.
  private boolean scrollIsDue;

  // How many drawings the grid had taken when this cursor last wrote.
  private long drawingsSeen;

  public TextCursor(CellGrid grid) {
    this(grid.whole());
  }

  TextCursor(GridFrame area) {
    this.area = area;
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
  }

  public void clear() {
    area.clear();
    moveTo(0, 0);
  }

  /** Writes at the cursor, up to the end of its row. */
  public void print(String text) {
    // Only a terminal scrolls a later drawing away.
    scrollIsDue &= drawingsSeen == grid().drawings();
    resume();
    for (Cell cell : area.typesetter().line(text, room())) {
      put(cell);
    }
  }

  /**
   * Prepares for more text. If the cursor's row was redrawn since the last, there is no line to
   * make room for, and a scroll would only remove what was drawn.
   */
  void resume() {
    boolean redrawn = area.isRedrawn(row, drawingsSeen);
    drawingsSeen = grid().drawings();
    if (redrawn) {
      scrollIsDue = false;
      if (room() == 0 && row == rows() - 1) {
        column = 0;
      }
    }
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
    scrollIfDue();
    area.put(row, column++, cell);
  }

  void moveToColumn(int column) {
    this.column = Math.max(0, Math.min(column, columns() - 1));
  }

  void moveRight(int cells) {
    moveToColumn(column + cells);
  }

  void moveUp(int lines) {
    moveTo(line() - lines, column);
  }

  void moveDown(int lines) {
    if (!scrollIsDue) {
      moveTo(row + lines, column);
    }
  }

  /** Takes back the cells that were put last. */
  void erase(int cells) {
    for (int i = 0; i < cells; i++) {
      area.put(row, --column, Cell.BLANK);
    }
  }

  /** Blanks the cells from one place in reading order to just before another. */
  void blank(int start, int end) {
    for (int place = start; place < end; place++) {
      area.put(place / columns(), place % columns(), Cell.BLANK);
    }
  }

  void newLine() {
    scrollIfDue();
    column = 0;
    if (row < rows() - 1) {
      row++;
    } else {
      scrollIsDue = true;
    }
  }

  private void scrollIfDue() {
    if (scrollIsDue) {
      area.scrollUp();
      scrollIsDue = false;
    }
  }
}
