package dev.lcd4j.internal.screen;

import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.chip.Chip;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.text.Cell;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells that one controller shows. It knows what the RAM holds, and sends the difference. */
final class ChipPainter {
  /** For a cursor that need not be placed. */
  static final int ANYWHERE = -1;

  private static final int ADDRESSES = 0x80;
  private static final int IDLE_UPDATES_PER_CHECK = 4;
  private static final int BLANK = Cell.BLANK.code();

  private final CheckedChip chip;
  private final @Nullable Glyph[] loaded;
  private GlyphSlots slots;

  // The addresses that are on the screen, in ascending order, and the cell that each shows.
  private final int[] addresses;
  private final int[] cellAt = new int[ADDRESSES];
  private final int cellCount;

  // Codes by address. An address whose wanted code is UNKNOWN is not written.
  private final int[] wanted = new int[ADDRESSES];
  private final int[] shown = new int[ADDRESSES];

  private int idleUpdates;

  ChipPainter(CheckedChip chip, int controller, AddressMap map) {
    this.chip = chip;
    slots = new GlyphSlots(chip.glyphSlots());
    loaded = new Glyph[chip.glyphSlots()];
    int columns = map.columns();
    int[] screenIndex = cellsOf(controller, map);
    cellCount = screenIndex.length;
    Arrays.fill(cellAt, -1);
    for (int cell = 0; cell < screenIndex.length; cell++) {
      for (var location : map.locations(screenIndex[cell] / columns, screenIndex[cell] % columns)) {
        cellAt[location.address()] = cell;
      }
    }
    addresses = chip.unchecked().addresses().filter(address -> cellAt[address] >= 0).toArray();
    if (addresses.length != Arrays.stream(cellAt).filter(cell -> cell >= 0).count()) {
      throw new IllegalArgumentException(
          "The model's address map has a cell where its controller has no RAM.");
    }
  }

  /** Returns the index on the whole screen of each of a controller's cells, in reading order. */
  static int[] cellsOf(int controller, AddressMap map) {
    int columns = map.columns();
    return IntStream.range(0, map.rows() * columns)
        .filter(i -> map.locations(i / columns, i % columns).get(0).controller() == controller)
        .toArray();
  }

  /** Returns false if some cell can be reached only by writing the one before it. */
  boolean canSetEveryAddress() {
    return Arrays.stream(addresses).allMatch(chip.unchecked()::canSet);
  }

  void start(Modes modes) {
    forget();
    chip.start(modes);
    Arrays.fill(shown, BLANK);
    chip.probe();
  }

  void startWithoutClearing(Modes modes) {
    forget();
    chip.takeOver(modes);
    chip.probe();
  }

  /** Leaves the glyphs that some RAM shows in the slots where it has them. */
  void keepSlotsOf(Ram ram) {
    slots = GlyphSlots.of(ram);
  }

  void resynchronise(Modes modes) {
    forget();
    chip.resynchronise(modes);
    if (modes.isAwake()) {
      chip.probe();
    }
  }

  private void forget() {
    Arrays.fill(shown, Chip.UNKNOWN);
    Arrays.fill(loaded, null);
  }

  /**
   * Looks in the RAM for a power cut that the address counter cannot show. This must come before
   * any write, which would move the counter and could replace the only text.
   */
  void checkForPowerCut(Modes modes) {
    if (!chip.hidesPowerCuts()) {
      return;
    }
    idleUpdates = 0;
    for (int address : addresses) {
      if (shown[address] != Chip.UNKNOWN
          && shown[address] != BLANK
          && chip.unchecked().canSet(address)) {
        chip.verifyCell(address, shown[address]);
        return;
      }
    }
    resynchronise(modes); // A blank screen reads the same after a cut, so assume that one came.
  }

  void clear() {
    chip.clear();
    Arrays.fill(shown, BLANK);
  }

  /** Sends what has changed, and leaves the cursor at an address or {@link #ANYWHERE}. */
  void update(Cell[] cells, BitSet leftAlone, Modes modes, int cursor) {
    slots = slots.next(cells);
    for (int address : addresses) {
      int cell = cellAt[address];
      wanted[address] = leftAlone.get(cell) ? Chip.UNKNOWN : slots.code(cells[cell]);
    }
    boolean visible = modes.cursor() != CursorStyle.HIDDEN;
    // The check costs writes, so an unchanged screen with the cursor at home gets it less often.
    boolean idle = chip.hidesPowerCuts() && cursor == 0 && visible && chip.isAt(0) && isUpToDate();
    if (!idle || ++idleUpdates == IDLE_UPDATES_PER_CHECK) {
      checkForPowerCut(modes);
    }
    int written = paint();
    if (cursor != ANYWHERE) {
      seek(cursor);
    }
    // This may cost a write and moves the cursor. One changed cell is promised to cost only two.
    if (cursor == ANYWHERE ? written != 1 : !visible) {
      chip.exposePowerCuts();
    }
    chip.endUpdate(modes);
  }

  private boolean isUpToDate() {
    for (int address : addresses) {
      int code = wanted[address];
      if (code != Chip.UNKNOWN && (code != shown[address] || !isReady(code))) {
        return false;
      }
    }
    return true;
  }

  /** Brings the RAM up to date, and returns how many cells that took. */
  private int paint() {
    // A cell that is not known may show a slot that is about to change, so it is written first.
    int written = holds(shown, Chip.UNKNOWN) ? writeReadyCells() : 0;
    // Changing a glyph changes every cell that shows it, so a slot is loaded only while none does.
    while (true) {
      int blocked = loadHiddenSlots();
      int progress = writeReadyCells();
      written += progress;
      if (blocked < 0) {
        return written;
      }
      if (progress == 0) {
        blank(blocked); // Its cells are all waiting for slots that are blocked too.
      }
    }
  }

  /** Loads the slots that no cell shows, and returns one that is out of date but shown, or -1. */
  private int loadHiddenSlots() {
    int blocked = -1;
    for (int slot = 0; slot < loaded.length; slot++) {
      Glyph glyph = slots.inUse(slot);
      if (glyph == null || glyph.equals(loaded[slot]) || !holds(wanted, slot)) {
        continue;
      }
      if (holds(shown, slot)) {
        blocked = slot;
      } else {
        chip.load(slot, glyph);
        loaded[slot] = glyph;
      }
    }
    return blocked;
  }

  private boolean holds(int[] codes, int code) {
    for (int address : addresses) {
      if (codes[address] == code) {
        return true;
      }
    }
    return false;
  }

  private int writeReadyCells() {
    int written = 0;
    for (int address : addresses) {
      int code = wanted[address];
      if (code != Chip.UNKNOWN && code != shown[address] && isReady(code) && canReach(address)) {
        write(address, code);
        written++;
      }
    }
    return written;
  }

  private boolean isReady(int code) {
    return code >= loaded.length || Objects.equals(loaded[code], slots.inUse(code));
  }

  /** Returns false while {@link #seek} would have to show a slot that is not yet loaded. */
  private boolean canReach(int address) {
    return chip.unchecked().canSet(address)
        || isReady(codeBefore(address))
        || shown[address - 1] != Chip.UNKNOWN;
  }

  private int codeBefore(int address) {
    int code = shown[address - 1] == Chip.UNKNOWN ? wanted[address - 1] : shown[address - 1];
    return code == Chip.UNKNOWN ? BLANK : code;
  }

  private void blank(int slot) {
    for (int address : addresses) {
      if (shown[address] == slot) {
        write(address, BLANK);
      }
    }
  }

  private void write(int address, int code) {
    seek(address);
    chip.writeCell(code);
    shown[address] = code;
  }

  /** Moves the address counter, if it is elsewhere. */
  private void seek(int address) {
    if (chip.isAt(address)) {
      return;
    }
    if (chip.unchecked().canSet(address)) {
      chip.setAddress(address);
    } else {
      write(address - 1, codeBefore(address));
    }
  }

  /** Returns what the RAM would hold after an update with these cells. */
  Ram planned(Cell[] cells, BitSet unknown) {
    GlyphSlots planned = slots.next(cells);
    return new Ram(
        IntStream.range(0, cells.length)
            .mapToObj(cell -> unknown.get(cell) ? Ram.UNKNOWN : planned.code(cells[cell]))
            .toList(),
        IntStream.range(0, loaded.length)
            .mapToObj(slot -> Objects.requireNonNullElse(planned.inUse(slot), Ram.NO_DOTS))
            .toList());
  }

  /** Reads the RAM from the chip. */
  Ram read() {
    int[] codes = new int[cellCount];
    BitSet done = new BitSet();
    for (int address : addresses) {
      if (done.isEmpty() || !chip.isAt(address)) {
        chip.setAddress(address); // The first read is valid only after an address was set.
      }
      int code = chip.readCell();
      if (shown[address] == Chip.UNKNOWN && code >= loaded.length) {
        shown[address] = code; // Kept text, in which a later power cut can be seen.
      }
      if (!done.get(cellAt[address])) {
        codes[cellAt[address]] = code;
        done.set(cellAt[address]);
      }
    }
    return new Ram(
        Arrays.stream(codes).boxed().toList(),
        IntStream.range(0, loaded.length).mapToObj(chip::readGlyph).toList());
  }
}
