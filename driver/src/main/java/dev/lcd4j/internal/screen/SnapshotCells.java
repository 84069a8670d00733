package dev.lcd4j.internal.screen;

import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import dev.lcd4j.internal.text.CellGrid;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a display's own {@link Snapshot} into cells, which can be drawn again after a notice. */
public final class SnapshotCells {
  private final String snapshot;
  private int next;

  private SnapshotCells(String snapshot) {
    this.snapshot = snapshot;
    next = snapshot.indexOf(':') + 1;
  }

  /** Draws the cells that are known on a grid of the display's size. */
  public static void drawOn(CellGrid grid, String snapshot, AddressMap map, int slots) {
    SnapshotCells reader = new SnapshotCells(snapshot);
    int columns = grid.columns();
    for (int controller = 0; controller < map.controllers(); controller++) {
      int chip = controller;
      int[] places =
          IntStream.range(0, grid.rows() * columns)
              .filter(i -> map.locations(i / columns, i % columns).get(0).controller() == chip)
              .toArray();
      Ram ram = reader.ram(places.length, slots);
      for (int i = 0; i < places.length; i++) {
        Cell cell = ram.codes().get(i) < 0 ? null : ram.cell(i);
        if (cell != null) {
          grid.set(places[i], cell);
        }
      }
    }
  }

  private Ram ram(int cells, int slots) {
    List<Integer> codes = bytes(cells).boxed().toList();
    List<Glyph> glyphs = new ArrayList<>();
    while (glyphs.size() < slots) {
      glyphs.add(Glyph.ofRows(bytes(Glyph.HEIGHT).toArray()));
    }
    return new Ram(codes, glyphs);
  }

  private IntStream bytes(int count) {
    int start = next;
    next += 2 * count;
    return IntStream.range(0, count)
        .map(i -> start + 2 * i)
        .map(at -> snapshot.charAt(at) == '-' ? -1 : HexFormat.fromHexDigits(snapshot, at, at + 2));
  }
}
