package dev.lcd4j.mock;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.text.Cell;
import dev.lcd4j.text.RomTable;
import dev.lcd4j.text.Typesetter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compares expected rows with a screen, cell by cell. */
final class ScreenDiff {
  private static final int LONGEST_ROW = 200;

  private final Screen screen;
  private final int columns;
  private final List<String> expected;
  private final Map<Integer, String> marks = new TreeMap<>();

  ScreenDiff(Screen screen) {
    this.screen = screen;
    columns = screen.model().columns();
    expected = new ArrayList<>(screen.rows());
  }

  void expect(int row, String text) {
    List<String> actual = screen.cells(row);
    List<Cell> cells = new ArrayList<>(Typesetter.of(screen.model().rom()).line(text, LONGEST_ROW));
    cells.addAll(Collections.nCopies(Math.max(0, columns - cells.size()), Cell.BLANK));
    StringBuilder line = new StringBuilder();
    StringBuilder mark = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      boolean same =
          column < columns
              && (cell.text().equals(actual.get(column)) || looksLike(cell, row, column));
      line.append(same ? actual.get(column) : cell.text());
      mark.append(same ? ' ' : '^');
    }
    expected.set(row, line.toString());
    if (mark.indexOf("^") >= 0) {
      marks.put(row, mark.toString().stripTrailing());
    }
  }

  private boolean looksLike(Cell cell, int row, int column) {
    Glyph glyph = cell.glyph();
    if (glyph == null && cell.code() == '?') {
      return false;
    }
    Glyph dots = glyph == null ? RomTable.of(screen.model().rom()).dots(cell.code()) : glyph;
    return dots.equals(screen.dots(row, column));
  }

  boolean matches() {
    return marks.isEmpty();
  }

  @Override
  public String toString() {
    String note = screen.isVisible() ? "" : " (the display is off)";
    return "The screen differs.\nExpected:\n%s\nActual%s:\n%s"
        .formatted(screen.framed(expected, Map.of()), note, screen.framed(screen.rows(), marks));
  }
}
