package dev.lcd4j.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.AddressMap.Location;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import dev.lcd4j.drawing.TextCursor;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.text.Readback;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A module's panels together: sends them the page and the settings. */
public final class Glass {
  private final Bus bus;
  private final AddressMap map;
  private final Rom rom;
  private final TextCursor page;
  private final Settings settings;
  private final List<Panel> panels = new ArrayList<>();

  public Glass(
      Bus bus, List<Chip> chips, AddressMap map, Rom rom, TextCursor page, Settings settings) {
    this.bus = bus;
    this.map = map;
    this.rom = rom;
    this.page = page;
    this.settings = settings;
    for (Chip chip : chips) {
      panels.add(new Panel(chip, panels.size(), map));
    }
  }

  /** Initialises the module, then shows the page. */
  public void start() {
    for (Panel panel : panels) {
      panel.forget();
      panel.chip().start();
      panel.cleared();
      panel.chip().probe();
    }
    if (settings.power == Power.AWAKE) {
      update();
    } else {
      restore();
    }
  }

  /** Sends everything again, trusting nothing, and without blanking a healthy screen. */
  public void restore() {
    for (Panel panel : panels) {
      panel.forget();
      panel.chip().resynchronise(settings.power);
      if (settings.power == Power.AWAKE) {
        panel.chip().probe();
      }
    }
    updateBacklight();
    update();
  }

  public void updateBacklight() {
    if (bus.signals().contains(Signal.BACKLIGHT)) {
      bus.setBacklight(settings.backlight);
    }
    bus.flush();
  }

  /** Sends the Clear instruction; the page must be clear already. */
  public void clear() {
    if (settings.power == Power.AWAKE) {
      for (Panel panel : panels) {
        panel.chip().clear();
        panel.cleared();
      }
    }
    update();
  }

  /** Sends what has changed. */
  public void update() {
    update(settings.cursor != CursorStyle.HIDDEN);
  }

  /** Sends what has changed, and places the cursor even if it is hidden. */
  public void updateWithCursor() {
    update(true);
  }

  private void update(boolean placeCursor) {
    // A sleeping controller takes no text; waking it restores everything.
    if (settings.power == Power.AWAKE) {
      Location cursor = map.locations(page.row(), page.column()).get(0);
      // The cursor's own panel comes last, so that there are never two cursors.
      for (int i = 1; i <= panels.size(); i++) {
        Panel panel = panels.get((cursor.controller() + i) % panels.size());
        boolean hasCursor = i == panels.size();
        int written = panel.paint(page.grid(), settings);
        if (hasCursor && placeCursor) {
          panel.seek(cursor.address());
        } else if (bus.canRead() && written != 1 && !panel.chip().wouldShowAPowerCut()) {
          // A single changed cell is exempt, as it is promised to take two writes.
          panel.seek(1);
        }
        panel.chip().apply(settings, hasCursor ? settings.cursor : CursorStyle.HIDDEN);
        panel.chip().verify();
      }
    }
    bus.flush();
  }

  /** Reads the rows from the module's RAM. */
  public List<String> read() {
    List<int[]> codes = panels.stream().map(Panel::readCodes).toList();
    List<List<Glyph>> glyphs = panels.stream().map(Panel::readGlyphs).toList();
    update();
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < map.rows(); row++) {
      int controller = map.locations(row, 0).get(0).controller();
      int[] rowCodes = new int[map.columns()];
      for (int column = 0; column < rowCodes.length; column++) {
        rowCodes[column] = codes.get(controller)[map.locations(row, column).get(0).address()];
      }
      rows.add(text(rowCodes, glyphs.get(controller)));
    }
    return List.copyOf(rows);
  }

  private String text(int[] codes, List<Glyph> glyphs) {
    List<String> cells = Readback.row(rom, codes, code -> glyphs.get(code % glyphs.size()));
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < codes.length; column++) {
      Optional<String> own =
          codes[column] < glyphs.size()
              ? settings.characterOf(glyphs.get(codes[column]))
              : Optional.empty();
      text.append(own.orElse(cells.get(column)));
    }
    return text.toString();
  }
}
