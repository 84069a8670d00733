package dev.lcd4j.drawing;

import dev.lcd4j.text.Cell;

/** A grid with a cursor. */
public final class TextCursor {
  private final CellGrid grid;
  private int row;

  // It may be one past the last cell: a full row wraps only when more text follows.
  private int column;

  // A line end on the bottom row scrolls only when more follows, so that no row is wasted.
  private boolean scrollIsDue;

  public TextCursor(CellGrid grid) {
    this.grid = grid;
  }

  public CellGrid grid() {
    return grid;
  }

  public int row() {
    return row;
  }

  /** Returns the column where the cursor shows. */
  public int column() {
    return Math.min(column, grid.columns() - 1);
  }

  /** Takes a position that is on the grid. */
  public void moveTo(int row, int column) {
    this.row = row;
    this.column = column;
    scrollIsDue = false;
  }

  public void clear() {
    grid.clear();
    moveTo(0, 0);
  }

  /** Writes at the cursor, up to the end of its row. */
  public void print(String text) {
    grid.typesetter().line(text, room()).forEach(this::put);
  }

  int room() {
    return grid.columns() - column;
  }

  void put(Cell cell) {
    scrollIfDue();
    grid.set(row, column++, cell);
  }

  void carriageReturn() {
    column = 0;
  }

  void stepBack() {
    column = Math.max(0, column - 1);
  }

  /** Takes back the cells that were put last. */
  void erase(int cells) {
    for (int i = 0; i < cells; i++) {
      grid.set(row, --column, Cell.BLANK);
    }
  }

  void newLine() {
    scrollIfDue();
    column = 0;
    if (row < grid.rows() - 1) {
      row++;
    } else {
      scrollIsDue = true;
    }
  }

  private void scrollIfDue() {
    if (scrollIsDue) {
      grid.scrollUp();
      scrollIsDue = false;
    }
  }
}
