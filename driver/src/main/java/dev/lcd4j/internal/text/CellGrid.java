package dev.lcd4j.internal.text;

import dev.lcd4j.font.Rom;
import dev.lcd4j.frame.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cells of a screen. A cell that nothing has drawn on is transparent. */
public final class CellGrid {
  private final int rows;
  private final int columns;
  private final Typesetter typesetter;
  private final @Nullable Cell[] cells;

  // Drawings are counted, and each cell knows the last that touched it. So a cursor can tell that
  // the line which it left is gone.
  private final long[] lastDrawing;
  private long drawings;

  public CellGrid(int rows, int columns, Rom rom) {
    this(rows, columns, Typesetter.of(rom));
  }

  private CellGrid(int rows, int columns, Typesetter typesetter) {
    this.rows = rows;
    this.columns = columns;
    this.typesetter = typesetter;
    cells = new Cell[rows * columns];
    lastDrawing = new long[cells.length];
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Returns the whole grid, to draw on. */
  public Frame frame() {
    return whole();
  }

  GridFrame whole() {
    return new GridFrame(this, 0, 0, rows, columns);
  }

  /** Returns a cell by its place in reading order. */
  public Cell get(int index) {
    Cell cell = cells[index];
    return cell == null ? Cell.BLANK : cell;
  }

  /** Tells whether a cell has been drawn on, if only with a blank. */
  public boolean isDrawn(int index) {
    return cells[index] != null;
  }

  /** Draws a blank on every cell. */
  public void clear() {
    Arrays.fill(cells, Cell.BLANK);
    Arrays.fill(lastDrawing, ++drawings);
  }

  /** Draws on a cell, given by its place in reading order. */
  public void set(int index, Cell cell) {
    cells[index] = cell;
  }

  void set(int row, int column, Cell cell) {
    cells[row * columns + column] = cell;
  }

  /** Makes some rows transparent again. */
  public void erase(int row, int height) {
    Arrays.fill(cells, row * columns, (row + height) * columns, null);
  }

  /** Copies what was drawn on another grid of the same size. */
  public void overlay(CellGrid drawn) {
    drawings++;
    for (int index = 0; index < cells.length; index++) {
      if (drawn.cells[index] != null) {
        cells[index] = drawn.cells[index];
        lastDrawing[index] = drawings;
      }
    }
  }

  public CellGrid copy() {
    CellGrid copy = blankCopy();
    copy.overlay(this);
    return copy;
  }

  CellGrid blankCopy() {
    return new CellGrid(rows, columns, typesetter);
  }

  Typesetter typesetter() {
    return typesetter;
  }

  long drawings() {
    return drawings;
  }

  long lastDrawing(int row, int column) {
    return lastDrawing[row * columns + column];
  }
}
