package dev.lcd4j.internal.screen;

import dev.lcd4j.controller.AddressMap;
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
  private static final int BLANK = Cell.BLANK.code();

  private final CheckedChip chip;
  private final GlyphSlots slots;
  private final @Nullable Glyph[] loaded;

  // This chip's addresses in ascending order; for each, its cell in `cells`.
  private final int[] addresses;
  private final int[] cellAt = new int[ADDRESSES];

  // This chip's cells in reading order, with their places in the grid.
  private final Cell[] cells;
  private final int[] gridIndex;

  private final int[] wanted = new int[ADDRESSES];
  private final int[] shown = new int[ADDRESSES];

  // What the cells that the content keeps are taken to hold; blanks, if that is not known.
  private @Nullable Ram earlier;

  // Kept cells may use any slot, so they can be left alone only until one is loaded.
  private boolean leavingAlone;
  private boolean justTakenOver;

  ChipPainter(CheckedChip chip, int controller, AddressMap map) {
    this.chip = chip;
    slots = new GlyphSlots(chip.glyphSlots());
    loaded = new Glyph[chip.glyphSlots()];
    int columns = map.columns();
    gridIndex =
        IntStream.range(0, map.rows() * columns)
            .filter(i -> map.locations(i / columns, i % columns).get(0).controller() == controller)
            .toArray();
    cells = new Cell[gridIndex.length];
    Arrays.fill(cellAt, -1);
    for (int cell = 0; cell < cells.length; cell++) {
      for (var location : map.locations(gridIndex[cell] / columns, gridIndex[cell] % columns)) {
        cellAt[location.address()] = cell;
      }
    }
    addresses = chip.unchecked().addresses().filter(address -> cellAt[address] >= 0).toArray();
    if (addresses.length != Arrays.stream(cellAt).filter(cell -> cell >= 0).count()) {
      throw new IllegalArgumentException(
          "The model's address map has a cell where its controller has no RAM.");
    }
  }

  void start(Modes modes) {
    forget();
    chip.start(modes);
    Arrays.fill(shown, BLANK);
    leavingAlone = false;
    chip.probe();
  }

  void takeOver(Modes modes) {
    forget();
    chip.takeOver(modes);
    chip.probe();
    leavingAlone = true;
    justTakenOver = true;
  }

  void recall(Ram ram) {
    earlier = ram;
    slots.inherit(ram);
    // Reaching such an address writes the cell before it, so that cell has to be known.
    leavingAlone &= Arrays.stream(addresses).allMatch(chip.unchecked()::canSet);
  }

  void resynchronise(Modes modes) {
    forget();
    leavingAlone &= earlier == null; // What is known can be repaired too.
    chip.resynchronise(modes);
    if (modes.isAwake()) {
      chip.probe();
    }
  }

  private void forget() {
    Arrays.fill(shown, Chip.UNKNOWN);
    Arrays.fill(loaded, null);
  }

  void clear() {
    chip.clear();
    Arrays.fill(shown, BLANK);
  }

  /** Sends what has changed, and leaves the cursor at an address or {@link #ANYWHERE}. */
  void update(Content content, Modes modes, int cursor) {
    boolean promisedTwoWrites = paint(content) == 1;
    if (cursor != ANYWHERE) {
      seek(cursor);
    } else if (!promisedTwoWrites) {
      chip.exposePowerCuts();
    }
    chip.endUpdate(modes);
  }

  /** Works out the code for each address. */
  private void plan(Content content) {
    for (int cell = 0; cell < cells.length; cell++) {
      if (content.isKept(gridIndex[cell])) {
        cells[cell] = earlier == null ? Cell.BLANK : earlier.cell(cell);
      } else {
        cells[cell] = content.cell(gridIndex[cell]);
        leavingAlone &= cells[cell].glyph() == null;
      }
    }
    slots.assign(cells);
    for (int address : addresses) {
      boolean left = leavingAlone && content.isKept(gridIndex[cellAt[address]]);
      wanted[address] = left ? Chip.UNKNOWN : slots.code(cells[cellAt[address]]);
    }
  }

  /** Brings the RAM up to date, and returns how many cells that took. */
  private int paint(Content content) {
    plan(content);
    // Any cell may still show a slot that is about to change, so ROM codes go first.
    int written = justTakenOver ? writeReadyCells() : 0;
    if (leavingAlone) {
      return written + writeReadyCells();
    }
    justTakenOver = false;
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

  /** Returns a slot that is out of date and still on the glass, or -1. */
  private int loadHiddenSlots() {
    int blocked = -1;
    for (int slot = 0; slot < loaded.length; slot++) {
      Glyph glyph = slots.inUse(slot);
      if (glyph == null || glyph.equals(loaded[slot])) {
        continue;
      }
      if (isShown(slot)) {
        blocked = slot;
      } else {
        chip.load(slot, glyph);
        loaded[slot] = glyph;
      }
    }
    return blocked;
  }

  private boolean isShown(int slot) {
    for (int address : addresses) {
      if (shown[address] == slot) {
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

  /** Returns what the RAM holds when it is up to date. */
  Ram planned(Content content) {
    plan(content);
    return new Ram(
        Arrays.stream(cells).map(slots::code).toList(),
        IntStream.range(0, loaded.length)
            .mapToObj(slot -> Objects.requireNonNullElse(slots.inUse(slot), Ram.NO_DOTS))
            .toList());
  }

  /** Reads the RAM from the chip. */
  Ram read() {
    int[] codes = new int[cells.length];
    BitSet done = new BitSet();
    for (int address : addresses) {
      if (done.isEmpty() || !chip.isAt(address)) {
        chip.setAddress(address); // The first read is valid only after an address was set.
      }
      int code = chip.readCell();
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
