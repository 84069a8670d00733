package dev.lcd4j.paint;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.content.Content;
import dev.lcd4j.content.Modes;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.AddressMap.Location;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.repair.CheckedChip;
import dev.lcd4j.text.Readback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Brings a whole module into line with the content. */
public final class Painter {
  private final Bus bus;
  private final AddressMap map;
  private final Content content;
  private final List<ChipPainter> parts = new ArrayList<>();

  public Painter(Bus bus, List<CheckedChip> chips, AddressMap map, Content content) {
    this.bus = bus;
    this.map = map;
    this.content = content;
    for (CheckedChip chip : chips) {
      parts.add(new ChipPainter(chip, parts.size(), map));
    }
  }

  /** Initialises the module, then shows the content. */
  public void start() {
    parts.forEach(part -> part.start(content.modes()));
    if (content.modes().isAwake()) {
      update();
    } else {
      restore();
    }
  }

  /** Sends everything again, trusting nothing, and without blanking a healthy screen. */
  public void restore() {
    parts.forEach(part -> part.resynchronise(content.modes()));
    updateLight();
    update();
  }

  public void updateLight() {
    if (bus.signals().contains(Signal.BACKLIGHT)) {
      bus.setBacklight(content.isLightOn());
    }
    bus.flush();
  }

  /** Sends the Clear instruction; the content must be clear already. */
  public void clear() {
    if (content.modes().isAwake()) {
      parts.forEach(ChipPainter::clear);
    }
    update();
  }

  /** Sends what has changed. */
  public void update() {
    update(content.modes().cursor() != CursorStyle.HIDDEN);
  }

  /** Sends what has changed, and places the cursor even if it is hidden. */
  public void updateWithCursor() {
    update(true);
  }

  private void update(boolean placeCursor) {
    Modes modes = content.modes();
    // A sleeping controller takes no text; waking it restores everything.
    if (modes.isAwake()) {
      Location cursor = map.locations(content.cursor().row(), content.cursor().column()).get(0);
      // The cursor's own chip comes last, so that there are never two cursors.
      for (int i = 1; i < parts.size(); i++) {
        parts
            .get((cursor.controller() + i) % parts.size())
            .update(content, modes.withCursor(CursorStyle.HIDDEN), ChipPainter.ANYWHERE);
      }
      parts
          .get(cursor.controller())
          .update(content, modes, placeCursor ? cursor.address() : ChipPainter.ANYWHERE);
    }
    bus.flush();
  }

  /** Reads the rows from the module's RAM. */
  public List<String> read(Rom rom) {
    List<int[]> codes = parts.stream().map(ChipPainter::readCodes).toList();
    List<List<Glyph>> glyphs = parts.stream().map(ChipPainter::readGlyphs).toList();
    update();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < map.rows(); row++) {
      int controller = map.locations(row, 0).get(0).controller();
      int[] rowCodes = new int[map.columns()];
      for (int column = 0; column < rowCodes.length; column++) {
        rowCodes[column] = codes.get(controller)[map.locations(row, column).get(0).address()];
      }
      rows.add(text(rom, rowCodes, glyphs.get(controller)));
    }
    return List.copyOf(rows);
  }

  private String text(Rom rom, int[] codes, List<Glyph> glyphs) {
    List<String> cells = Readback.row(rom, codes, code -> glyphs.get(code % glyphs.size()));
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < codes.length; column++) {
      Optional<String> own =
          codes[column] < glyphs.size()
              ? content.characterOf(glyphs.get(codes[column]))
              : Optional.empty();
      text.append(own.orElse(cells.get(column)));
    }
    return text.toString();
  }
}
