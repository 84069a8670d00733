package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.Model;
import dev.lcd4j.controller.AddressMap.Location;
import dev.lcd4j.mock.internal.chips.ChipModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which part of the RAM each cell of the screen is wired to. The built-in modules are written out
 * here again, from their datasheets, so that a mistake in the driver's maps cannot pass.
 */
public final class ScreenLayout {
  // Runs of addresses in reading order; a + marks the second controller.
  private static final Map<String, String> DATASHEETS =
      Map.ofEntries(
          Map.entry("ltn111", "00-0F"),
          Map.entry("lm4145", "00-13 40-53 14-27 54-67"),
          Map.entry("lm4307", "00-13 40-53 14-27 54-67"),
          Map.entry("lm4416", "00-0F 40-4F 10-1F 50-5F"),
          Map.entry("wd-c2401p", "00-0B 10-1B"),
          Map.entry("8x1", "00-07"),
          Map.entry("8x2", "00-07 40-47"),
          Map.entry("16x1", "00-07 40-47"),
          Map.entry("16x1-linear", "00-0F"),
          Map.entry("16x2", "00-0F 40-4F"),
          Map.entry("16x4", "00-0F 40-4F 10-1F 50-5F"),
          Map.entry("20x2", "00-13 40-53"),
          Map.entry("20x4", "00-13 40-53 14-27 54-67"),
          Map.entry("24x2", "00-17 40-57"),
          Map.entry("40x2", "00-27 40-67"),
          Map.entry("40x4", "00-27 40-67 00-27+ 40-67+"),
          Map.entry("grove", "00-0F 40-4F"),
          Map.entry("grove-rgb", "00-0F 40-4F"),
          Map.entry("aqm0802", "00-07 40-47"),
          Map.entry("aqm1602", "00-0F 40-4F"),
          Map.entry("weh001602", "00-0F 40-4F"),
          Map.entry("weh002004", "00-13 40-53 14-27 54-67"));

  private ScreenLayout() {}

  /** Refuses a screen that no such controller could drive. */
  static void requireDriven(Model model, ChipModel chip) {
    for (int row = 0; row < model.rows(); row++) {
      for (int column = 0; column < model.columns(); column++) {
        int address = model.addressMap().locations(row, column).get(0).address();
        if (!chip.drivesCell(address)) {
          throw new IllegalArgumentException(
              ("Row %d, column %d of the %s is at address %02X, where its controller drives no"
                      + " cell. Check its address map, and whether it is in one-line mode.")
                  .formatted(row, column, model.description(), address));
        }
      }
    }
  }

  /** Returns the cells in reading order. A user's own model can only be taken at its word. */
  public static List<Location> of(Model model) {
    List<Location> cells = new ArrayList<>();
    String runs = DATASHEETS.get(model.name());
    if (runs == null || !Model.named(model.name()).addressMap().equals(model.addressMap())) {
      for (int cell = 0; cell < model.rows() * model.columns(); cell++) {
        int columns = model.columns();
        cells.add(model.addressMap().locations(cell / columns, cell % columns).get(0));
      }
      return cells;
    }
    for (String run : runs.split(" ", -1)) {
      IntStream.rangeClosed(Integer.parseInt(run, 0, 2, 16), Integer.parseInt(run, 3, 5, 16))
          .forEach(address -> cells.add(new Location(run.endsWith("+") ? 1 : 0, address)));
    }
    return cells;
  }
}
