package dev.lcd4j.internal.text;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.frame.Frame;
import java.util.Collections;
import java.util.List;

/** A rectangle of a grid. */
record GridFrame(CellGrid grid, int top, int left, int rows, int columns) implements Frame {
  private static final int LONGEST_MARQUEE = 4096;
  private static final int MARQUEE_GAP = 3;

  @Override
  public Frame at(int row, int column) {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
      throw new IllegalArgumentException(
          "Row %d, column %d is outside the frame, which has rows 0 to %d and columns 0 to %d."
              .formatted(row, column, rows - 1, columns - 1));
    }
    return new GridFrame(grid, top + row, left + column, rows - row, columns - column);
  }

  @Override
  public Frame row(int row) {
    return at(row, 0).height(1);
  }

  @Override
  public Frame width(int wanted) {
    return new GridFrame(grid, top, left, rows, clip("width", wanted, columns));
  }

  @Override
  public Frame height(int wanted) {
    return new GridFrame(grid, top, left, clip("height", wanted, rows), columns);
  }

  private static int clip(String what, int wanted, int available) {
    if (wanted < 0) {
      throw new IllegalArgumentException("A frame cannot have a " + what + " of " + wanted + ".");
    }
    return Math.min(wanted, available);
  }

  Typesetter typesetter() {
    return grid.typesetter();
  }

  Cell get(int row, int column) {
    return grid.get((top + row) * grid.columns() + left + column);
  }

  /** Sets a cell, unless it is outside. */
  void put(int row, int column, Cell cell) {
    if (row < rows && column >= 0 && column < columns) {
      grid.set(top + row, left + column, cell);
    }
  }

  void put(int row, int column, List<Cell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      put(row, column + i, cells.get(i));
    }
  }

  /** Tells whether later drawings than the given one have replaced all of a row. */
  boolean isRedrawn(int row, long drawing) {
    for (int column = 0; column < columns; column++) {
      if (grid.lastDrawing(top + row, left + column) <= drawing) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void clear() {
    for (int row = 0; row < rows; row++) {
      put(row, 0, Collections.nCopies(columns, Cell.BLANK));
    }
  }

  @Override
  public void text(String text) {
    put(0, 0, typesetter().line(text, columns));
  }

  @Override
  public void textCentered(String text) {
    List<Cell> cells = typesetter().line(text, columns);
    put(0, (columns - cells.size()) / 2, cells);
  }

  @Override
  public void textRight(String text) {
    List<Cell> cells = typesetter().line(text, columns);
    put(0, columns - cells.size(), cells);
  }

  @Override
  public void textWrapped(String text) {
    WordWrap.draw(this, text);
  }

  @Override
  public void marquee(String text, long step) {
    List<Cell> cells = typesetter().line(text, LONGEST_MARQUEE);
    boolean fits = cells.size() <= columns;
    int period = cells.size() + MARQUEE_GAP;
    for (int column = 0; column < columns; column++) {
      int index = fits ? column : (Math.floorMod(step, period) + column) % period;
      put(0, column, index < cells.size() ? cells.get(index) : Cell.BLANK);
    }
  }

  @Override
  public int widthOf(String text) {
    return typesetter().line(text, LONGEST_MARQUEE).size();
  }

  @Override
  public void glyph(Glyph glyph) {
    put(0, 0, new Cell("", '?', requireNonNull(glyph, "glyph"), Cell.Rank.OWN));
  }

  @Override
  public void bar(double fraction) {
    Charts.bar(this, fraction);
  }

  @Override
  public void sparkline(double... fractions) {
    Charts.sparkline(this, fractions);
  }

  @Override
  public void bigDigits(String text) {
    BigDigits.draw(this, text);
  }
}
