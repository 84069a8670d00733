package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.AddressMap.Location;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.chip.Chip;
import dev.lcd4j.internal.chip.Chips;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.chip.ModuleSpec;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.text.Readback;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Makes a whole module show the content: each of its controllers, and the backlight. */
public final class Painter {
  /** One controller's part of the screen. Only a 40x4 has two. */
  private record Part(ChipPainter painter, KeptCells kept) {
    void update(Content content, Modes modes, int cursor) {
      painter.update(kept.cells(content), kept.beginUpdate(content), modes, cursor);
    }

    void recall(Ram ram) {
      kept.recall(ram);
      painter.keepSlotsOf(ram);
      if (!painter.canSetEveryAddress()) {
        kept.paintKnown(); // Reaching such an address writes the cell before it.
      }
    }

    Ram planned(Content content) {
      return painter.planned(kept.cells(content), kept.unknown(content));
    }
  }

  private final Bus bus;
  private final AddressMap map;
  private final BacklightPainter backlight;
  private final Duration powerUpTime;
  private final List<Part> parts = new ArrayList<>();

  public Painter(
      Bus bus, ControllerType type, ModuleSpec module, int kilohertz, Backlight backlight) {
    this.bus = bus;
    map = module.map();
    this.backlight = new BacklightPainter(backlight);
    Duration time = Duration.ZERO;
    for (int index = 0; index < map.controllers(); index++) {
      Chip chip = Chips.of(type, module, bus, kilohertz);
      CheckedChip checked = new CheckedChip(chip, bus, index, type.features().glyphSlots());
      KeptCells kept = new KeptCells(ChipPainter.cellsOf(index, map));
      parts.add(new Part(new ChipPainter(checked, index, map), kept));
      time = chip.powerUpTime();
    }
    powerUpTime = time;
  }

  BacklightPainter backlight() {
    return backlight;
  }

  Duration powerUpTime() {
    return powerUpTime;
  }

  /** Initialises the module, then shows the content. */
  void start(Content content) {
    for (Part part : parts) {
      part.painter.start(content.modes());
      part.kept.paintAll();
    }
    backlight.restore(content.backlight(), true);
    showAfterStart(content);
  }

  /** A start leaves the module awake, but it may have been put to sleep while it was away. */
  private void showAfterStart(Content content) {
    if (content.modes().isAwake()) {
      update(content);
    } else {
      restore(content);
    }
  }

  /** Initialises the module, and leaves on it the cells that the content keeps. */
  void takeOver(Content content) {
    for (Part part : parts) {
      part.painter.startWithoutClearing(content.modes().withPower(Power.AWAKE));
      part.kept.leaveAllAlone();
      if (bus.canRead()) {
        part.recall(part.painter.read());
      } else {
        part.kept.paintKnown(); // They were recalled while the module was away, so it lacks them.
      }
    }
    backlight.restore(content.backlight(), false);
    showAfterStart(content);
  }

  /** Sends everything again, trusting nothing, and without blanking a healthy screen. */
  void restore(Content content) {
    for (Part part : parts) {
      part.kept.paintKnown();
      part.painter.resynchronise(content.modes());
    }
    backlight.restore(content.backlight(), false);
    update(content);
  }

  void updateBacklight(Content content) {
    backlight.show(content.backlight());
    bus.flush();
  }

  /** Sends all that has changed since an earlier copy of the content was restored. */
  void catchUp(Content earlier, Content content) {
    if (earlier.modes().power() != content.modes().power()) {
      restore(content);
    } else {
      backlight.show(content.backlight());
      update(content);
    }
  }

  /** Sends the Clear instruction; the content must be clear already. */
  void clear(Content content) {
    if (content.modes().isAwake()) {
      checkForPowerCut(content);
      parts.forEach(part -> part.painter.clear());
    }
    update(content);
  }

  private void checkForPowerCut(Content content) {
    parts.forEach(part -> part.painter.checkForPowerCut(content.modes()));
  }

  /** Sends what has changed. */
  void update(Content content) {
    update(content, content.modes().cursor() != CursorStyle.HIDDEN);
  }

  /** Sends what has changed, and places the cursor even if it is hidden. */
  void updateWithCursor(Content content) {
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
  String snapshot(Content content, String module) {
    return Snapshot.write(module, planned(content));
  }

  /** Learns what the kept cells hold, and returns whether the snapshot is sound. */
  boolean recall(Content content, String module, String snapshot) {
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
  List<String> read(Content content, Rom rom) {
    checkForPowerCut(content);
    List<Ram> rams = parts.stream().map(part -> part.painter.read()).toList();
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
