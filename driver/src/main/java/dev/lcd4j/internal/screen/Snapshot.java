package dev.lcd4j.internal.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import dev.lcd4j.internal.text.CellGrid;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * A module's RAM as one line: the version, each controller's codes and then its glyphs' rows in
 * hex, and a CRC-32. A cell that is not known is {@code --}. The CRC also covers the kind of
 * module, so that a snapshot of another kind is refused.
 */
public final class Snapshot {
  private static final String VERSION = "lcd4j-1:";
  private static final HexFormat HEX = HexFormat.of();

  private Snapshot() {}

  static String write(String module, List<Ram> rams) {
    StringBuilder text = new StringBuilder(VERSION);
    for (Ram ram : rams) {
      for (int code : ram.codes()) {
        text.append(code == Ram.UNKNOWN ? "--" : HEX.toHexDigits((byte) code));
      }
      for (Glyph glyph : ram.glyphs()) {
        for (int row = 0; row < Glyph.HEIGHT; row++) {
          HEX.toHexDigits(text, (byte) glyph.row(row));
        }
      }
    }
    CRC32 check = new CRC32();
    check.update(module.getBytes(UTF_8));
    check.update(text.toString().getBytes(UTF_8));
    return text.append(':').append(HEX.toHexDigits((int) check.getValue())).toString();
  }

  /** Returns RAMs of the same sizes as those given, or none if the snapshot is not sound. */
  static List<Ram> read(String module, String snapshot, List<Ram> like) {
    String text = snapshot.strip();
    String sample = write(module, like);
    if (text.length() != sample.length()) {
      return List.of();
    }
    // Damage is not looked for here: it fails the comparison at the end.
    PrimitiveIterator.OfInt digits = digits(text);
    List<Ram> rams = new ArrayList<>();
    for (Ram ram : like) {
      rams.add(ram(digits, ram.codes().size(), ram.glyphs().size()));
    }
    return write(module, rams).equals(text) ? rams : List.of();
  }

  /** Draws the known cells of a display's own snapshot on a grid of its size. */
  public static void drawOn(CellGrid grid, String snapshot, AddressMap map, int slots) {
    PrimitiveIterator.OfInt digits = digits(snapshot);
    for (int controller = 0; controller < map.controllers(); controller++) {
      int[] places = ChipPainter.cellsOf(controller, map);
      Ram ram = ram(digits, places.length, slots);
      for (int i = 0; i < places.length; i++) {
        Cell cell = ram.cell(i);
        if (cell != null) {
          grid.set(places[i], cell);
        }
      }
    }
  }

  private static PrimitiveIterator.OfInt digits(String snapshot) {
    return snapshot.chars().skip(VERSION.length()).map(c -> Character.digit(c, 16)).iterator();
  }

  private static Ram ram(PrimitiveIterator.OfInt digits, int cells, int slots) {
    List<Integer> codes = bytes(digits, cells).boxed().toList();
    List<Glyph> glyphs = new ArrayList<>();
    while (glyphs.size() < slots) {
      glyphs.add(Glyph.ofRows(bytes(digits, Glyph.HEIGHT).map(row -> row & 0x1F).toArray()));
    }
    return new Ram(codes, glyphs);
  }

  private static IntStream bytes(PrimitiveIterator.OfInt digits, int count) {
    // A character that is no digit is -1, which makes the pair negative.
    return IntStream.range(0, count)
        .map(unused -> Math.max(digits.nextInt() << 4 | digits.nextInt(), Ram.UNKNOWN));
  }
}
