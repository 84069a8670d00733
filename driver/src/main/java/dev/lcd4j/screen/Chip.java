package dev.lcd4j.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.Controller;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One controller of a module, behind the differences between the kinds. It follows the address
 * counter, which saves address instructions and, with the busy flag, shows up lost pulses.
 */
public abstract sealed class Chip permits Hd44780Chip, Hd66717Chip {
  public static final int UNKNOWN = -1;

  // Valid on every controller, and between them each address bit is both 0 and 1.
  private static final int[] PROBES = {0x25, 0x4A, 0x1A};

  private static final String CURE =
      "Check the module's power, E, RS, R/W and the data lines; \"lcd doctor\" tests them.";

  private final Bus bus;
  private final int index;
  private final ControllerType type;
  private int counter = UNKNOWN;
  private boolean inCgram;

  // The last address of a line, when no datasheet says what follows it: the next one, or the
  // start of some line.
  private int left = UNKNOWN;

  Chip(Bus bus, int index, ControllerType type) {
    this.bus = bus;
    this.index = index;
    this.type = type;
  }

  /** Returns a module's chips. It sends nothing, but refuses a bus that cannot serve them. */
  public static List<Chip> of(ControllerType type, AddressMap map, Bus bus, int kilohertz) {
    List<Chip> chips = new ArrayList<>();
    for (int index = 0; index < map.controllers(); index++) {
      chips.add(
          switch (type) {
            case HD44780 -> new Hd44780Chip(bus, index, map.isOneLineMode(), kilohertz);
            case HD66717 -> new Hd66717Chip(bus, index, kilohertz);
          });
    }
    return chips;
  }

  /** Returns the instruction set, with this chip selected on the bus. */
  public abstract Controller controller();

  /** Returns the DDRAM address that follows, or {@link #UNKNOWN}. */
  public abstract int next(int address);

  /** Returns whether an address may be set; one that may not is reached from the one before. */
  public abstract boolean canSet(int address);

  /** Returns every DDRAM address, in the order in which the counter runs. */
  public abstract IntStream addresses();

  abstract void sendStart();

  abstract void sendResynchronise(Power power);

  /** Sends those settings that differ from what was sent since the last start. */
  abstract void apply(Settings settings, CursorStyle cursor);

  /** Sets a DDRAM address, given the present one or {@link #UNKNOWN}. */
  abstract void sendAddress(int address, int present);

  final void select() {
    bus.select(index);
  }

  public final int glyphSlots() {
    return type.glyphSlots();
  }

  /** Initialises the chip from any state, and clears it. */
  public final void start() {
    expect(UNKNOWN);
    sendStart();
  }

  /** Regains the chip from any state, and leaves a healthy screen as it is. */
  public final void resynchronise(Power power) {
    expect(UNKNOWN);
    sendResynchronise(power);
  }

  /** Checks that the chip follows addresses, if the bus can read. */
  public final void probe() {
    if (bus.canRead()) {
      for (int address : PROBES) {
        setAddress(address);
      }
      verify();
    }
  }

  final void clear() {
    verify();
    controller().clear();
    expect(0);
  }

  /** Returns whether a power cut, which sets the counter to 0, would show in it. */
  final boolean wouldShowAPowerCut() {
    return counter > 0;
  }

  final boolean isAt(int address) {
    return !inCgram && counter == address;
  }

  public final void setAddress(int address) {
    verify(); // A new address would hide that a pulse was lost since the last.
    sendAddress(address, inCgram ? UNKNOWN : counter);
    expect(address);
  }

  public final void setGlyphAddress(int slot) {
    verify();
    controller().setCgramAddress(slot * Glyph.HEIGHT);
    expect(slot * Glyph.HEIGHT);
    inCgram = true;
  }

  /** Loads a glyph, and reads it back if it can: the counter does not tell the two RAMs apart. */
  final void load(int slot, Glyph glyph) {
    setGlyphAddress(slot);
    for (int row = 0; row < Glyph.HEIGHT; row++) {
      write(glyph.row(row));
    }
    if (bus.canRead() && !glyph.equals(readGlyph(slot))) {
      throw new LcdException("A glyph did not read back as it was written. " + CURE);
    }
  }

  final Glyph readGlyph(int slot) {
    setGlyphAddress(slot);
    int[] rows = new int[Glyph.HEIGHT];
    Arrays.setAll(rows, row -> read() & 0x1F);
    return Glyph.ofRows(rows);
  }

  public final void write(int value) {
    if (!inCgram && counter != UNKNOWN && next(counter) == UNKNOWN) {
      verify(); // This is the last chance for an exact check.
    }
    controller().writeData(value);
    advance();
  }

  public final int read() {
    int value = controller().readData();
    advance();
    return value;
  }

  private void expect(int address) {
    counter = address;
    inCgram = false;
    left = UNKNOWN;
  }

  private void advance() {
    int before = counter;
    if (before != UNKNOWN) {
      counter = inCgram ? (before < cgramMask() ? before + 1 : UNKNOWN) : next(before);
    }
    left = counter == UNKNOWN ? before : UNKNOWN;
  }

  private int cgramMask() {
    return glyphSlots() * Glyph.HEIGHT - 1;
  }

  /** Throws if the bus can read and the address counter is not where it should be. */
  public final void verify() {
    if (!bus.canRead() || (counter == UNKNOWN && left == UNKNOWN)) {
      return;
    }
    int found = controller().readAddress() & (inCgram ? cgramMask() : 0x7F);
    int expected = counter == UNKNOWN ? left + 1 : counter;
    boolean atALineStart = counter == UNKNOWN && (found & 0xF) == 0;
    if (found != expected && !atALineStart) {
      throw new LcdException(
          "The module does not answer as it should: its address counter reads %02X, not %02X. %s"
              .formatted(found, expected, CURE));
    }
  }
}
