package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.AddressMap.Location;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.text.Readback;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Brings a whole module into line with the content. */
public final class Painter {
  private final Bus bus;
  private final AddressMap map;
  private final Backlight light;
  private final Duration powerUpTime;
  private final List<ChipPainter> parts = new ArrayList<>();
  private boolean lightIsSetUp;

  public Painter(Bus bus, List<CheckedChip> chips, AddressMap map, Backlight light) {
    this.bus = bus;
    this.map = map;
    this.light = light;
    powerUpTime = chips.get(0).powerUpTime();
    for (CheckedChip chip : chips) {
      parts.add(new ChipPainter(chip, parts.size(), map));
    }
  }

  Duration powerUpTime() {
    return powerUpTime;
  }

  /** Initialises the module, then shows the content. */
  public void start(Content content) {
    parts.forEach(part -> part.start(content.modes()));
    if (!content.backlight().isKept()) {
      light.reset();
    }
    if (content.modes().isAwake()) {
      restoreBacklight(content);
      update(content);
    } else {
      restore(content);
    }
  }

  /** Initialises the module, and leaves on it the cells that the content keeps. */
  public void takeOver(Content content) {
    for (ChipPainter part : parts) {
      part.takeOver(content.modes());
      if (bus.canRead()) {
        part.recall(part.read());
      }
    }
    restoreBacklight(content);
    update(content);
  }

  /** Sends everything again, trusting nothing, and without blanking a healthy screen. */
  public void restore(Content content) {
    parts.forEach(part -> part.resynchronise(content.modes()));
    restoreBacklight(content);
    update(content);
  }

  private void restoreBacklight(Content content) {
    lightIsSetUp = false;
    showBacklight(content);
  }

  public void updateBacklight(Content content) {
    showBacklight(content);
    bus.flush();
  }

  private void showBacklight(Content content) {
    if (!content.backlight().isKept()) {
      if (!lightIsSetUp) {
        light.setUp();
        lightIsSetUp = true;
      }
      light.show(content.backlight().shown());
    }
  }

  /** Sends the Clear instruction; the content must be clear already. */
  public void clear(Content content) {
    if (content.modes().isAwake()) {
      parts.forEach(ChipPainter::clear);
    }
    update(content);
  }

  /** Sends what has changed. */
  public void update(Content content) {
    update(content, content.modes().cursor() != CursorStyle.HIDDEN);
  }

  /** Sends what has changed, and places the cursor even if it is hidden. */
  public void updateWithCursor(Content content) {
    update(content, true);
  }

  private void update(Content content, boolean placeCursor) {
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

  /** Returns what the RAM holds when it is up to date, as text that names the kind of module. */
  public String snapshot(Content content, String module) {
    return Snapshot.write(module, planned(content));
  }

  /** Learns what the kept cells hold, and returns whether the snapshot is sound. */
  public boolean recall(Content content, String module, String snapshot) {
    List<Ram> rams = Snapshot.read(module, snapshot, planned(content));
    if (!bus.canRead()) { // What was read from the module itself is never stale.
      for (int part = 0; part < rams.size(); part++) {
        parts.get(part).recall(rams.get(part));
      }
    }
    return !rams.isEmpty();
  }

  private List<Ram> planned(Content content) {
    return parts.stream().map(part -> part.planned(content)).toList();
  }

  /** Reads the rows from the module's RAM. */
  public List<String> read(Content content, Rom rom) {
    List<Ram> rams = parts.stream().map(ChipPainter::read).toList();
    update(content);
    List<String> rows = new ArrayList<>();
    int[] next = new int[rams.size()];
    for (int row = 0; row < map.rows(); row++) {
      int controller = map.locations(row, 0).get(0).controller();
      Ram ram = rams.get(controller);
      int[] codes = new int[map.columns()];
      Arrays.setAll(codes, column -> ram.codes().get(next[controller]++));
      rows.add(text(content, rom, codes, ram.glyphs()));
    }
    return List.copyOf(rows);
  }

  private String text(Content content, Rom rom, int[] codes, List<Glyph> glyphs) {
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
