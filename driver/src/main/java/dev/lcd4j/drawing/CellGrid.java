package dev.lcd4j.drawing;

import dev.lcd4j.font.Rom;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.text.Cell;
import dev.lcd4j.text.Typesetter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cells of a screen. A cell that nothing has drawn on is transparent. */
public final class CellGrid {
  private final int rows;
  private final int columns;
  private final Typesetter typesetter;
  private final @Nullable Cell[] cells;

  public CellGrid(int rows, int columns, Rom rom) {
    this.rows = rows;
    this.columns = columns;
    typesetter = Typesetter.of(rom);
    cells = new Cell[rows * columns];
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Returns the whole grid, to draw on. */
  public Frame frame() {
    return new GridFrame(this, 0, 0, rows, columns);
  }

  /** Returns a cell by its place in reading order. */
  public Cell get(int index) {
    Cell cell = cells[index];
    return cell == null ? Cell.BLANK : cell;
  }

  public void clear() {
    Arrays.fill(cells, null);
  }

  /** Copies what was drawn on another grid of the same size. */
  public void overlay(CellGrid drawn) {
    for (int index = 0; index < cells.length; index++) {
      if (drawn.cells[index] != null) {
        cells[index] = drawn.cells[index];
      }
    }
  }

  Typesetter typesetter() {
    return typesetter;
  }

  void set(int row, int column, Cell cell) {
    cells[row * columns + column] = cell;
  }

  void scrollUp() {
    System.arraycopy(cells, columns, cells, 0, cells.length - columns);
    Arrays.fill(cells, cells.length - columns, cells.length, null);
  }
}
