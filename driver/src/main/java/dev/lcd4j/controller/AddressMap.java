package dev.lcd4j.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Says which address of the controller's text RAM (DDRAM) each cell of the screen shows. You need
 * one only for a module that is not built in. Build it row by row:
 *
 * <pre>{@code
 * AddressMap twelveByTwo = AddressMap.ofWidth(12).row(0x00).row(0x40);
 * }</pre>
 */
public final class AddressMap {
  /**
   * A byte of text RAM.
   *
   * @param controller 0, or 1 for the controller on the second enable line
   * @param address the DDRAM address
   */
  public record Location(int controller, int address) {}

  private static final int WIDEST = 80;
  private static final int LAST_ADDRESS = 0x67;

  private final int columns;
  private final List<List<Location>> cells;
  private final int controller;
  private final boolean oneLine;

  private AddressMap(int columns, List<List<Location>> cells, int controller, boolean oneLine) {
    this.columns = columns;
    this.cells = List.copyOf(cells);
    this.controller = controller;
    this.oneLine = oneLine;
    boolean[][] used = new boolean[2][LAST_ADDRESS + 1];
    for (List<Location> cell : cells) { // Every built-in model runs this at start-up: no stream.
      for (Location location : cell) {
        Controller.inRange("A DDRAM address", location.address(), 0, LAST_ADDRESS);
        if (used[location.controller()][location.address()]) {
          throw new IllegalArgumentException(
              "Two cells have the address %02X.".formatted(location.address()));
        }
        used[location.controller()][location.address()] = true;
      }
    }
  }

  /**
   * {@return a map with no rows yet}
   *
   * @param columns the cells in each row, from 1 to 80
   */
  public static AddressMap ofWidth(int columns) {
    return new AddressMap(Controller.inRange("A width", columns, 1, WIDEST), List.of(), 0, false);
  }

  /**
   * {@return this map with one more row}
   *
   * @param start the address of the row's first cell
   */
  public AddressMap row(int start) {
    List<List<Location>> more = new ArrayList<>(cells);
    for (int column = 0; column < columns; column++) {
      more.add(List.of(new Location(controller, start + column)));
    }
    return new AddressMap(columns, more, controller, oneLine);
  }

  /**
   * {@return this map with the right half of its last row moved}
   *
   * @param start the address of that half's first cell
   */
  public AddressMap rightHalfAt(int start) {
    return withRightHalf(start, (old, added) -> List.of(added));
  }

  /**
   * {@return this map with the right half of its last row written to a second place as well} That
   * suits a module whose screen may be wired either way. The cursor uses the first address.
   *
   * @param start the second address of that half's first cell
   */
  public AddressMap rightHalfAlsoAt(int start) {
    return withRightHalf(start, (old, added) -> List.of(old.get(0), added));
  }

  private AddressMap withRightHalf(
      int start, BiFunction<List<Location>, Location, List<Location>> change) {
    if (cells.isEmpty()) {
      throw new IllegalStateException("The address map has no row yet.");
    }
    List<List<Location>> changed = new ArrayList<>(cells);
    int first = cells.size() - columns / 2;
    for (int cell = first; cell < cells.size(); cell++) {
      Location added = new Location(cells.get(cell).get(0).controller(), start + cell - first);
      changed.set(cell, change.apply(cells.get(cell), added));
    }
    return new AddressMap(columns, changed, controller, oneLine);
  }

  /** {@return this map, with the rows that follow on a second controller, as on a 40x4} */
  public AddressMap secondController() {
    return new AddressMap(columns, cells, 1, oneLine);
  }

  /**
   * {@return this map, for a screen that the controller drives as one line and not the usual two}
   */
  public AddressMap inOneLineMode() {
    return new AddressMap(columns, cells, controller, true);
  }

  /** {@return the number of rows} */
  public int rows() {
    return cells.size() / columns;
  }

  /** {@return the number of cells in a row} */
  public int columns() {
    return columns;
  }

  /** {@return the number of controllers, 1 or 2} */
  public int controllers() {
    return controller + 1;
  }

  /** {@return whether the controller runs in one-line mode} */
  public boolean isOneLineMode() {
    return oneLine;
  }

  /**
   * {@return the addresses that a cell is written to, of which the cursor uses the first}
   *
   * @param row from 0, at the top
   * @param column from 0, at the left
   * @throws IllegalArgumentException if the position is outside the screen
   */
  public List<Location> locations(int row, int column) {
    if (row < 0 || row >= rows() || column < 0 || column >= columns) {
      throw new IllegalArgumentException(
          "Row %d, column %d is outside the screen, which has rows 0 to %d and columns 0 to %d."
              .formatted(row, column, rows() - 1, columns - 1));
    }
    return cells.get(row * columns + column);
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof AddressMap map
        && columns == map.columns
        && cells.equals(map.cells)
        && controller == map.controller
        && oneLine == map.oneLine;
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, cells, controller, oneLine);
  }
}
