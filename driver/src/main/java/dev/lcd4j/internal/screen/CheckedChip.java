package dev.lcd4j.internal.screen;

import static dev.lcd4j.internal.chip.Chip.UNKNOWN;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.chip.Chip;
import dev.lcd4j.internal.chip.Modes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One of a module's controllers, with the checks that notice a fault in it.
 *
 * <p>It follows the address counter. A lost or stray pulse leaves the real counter elsewhere, and a
 * power cut sets it to 0. So if the bus can read, the two are compared before anything that would
 * hide a difference, and at the end of each update. A difference is an {@link LcdException}, which
 * {@link Recovery} answers.
 */
public final class CheckedChip {
  // Valid on every controller, and between them each address bit is both 0 and 1.
  private static final int[] PROBES = {0x25, 0x4A, 0x1A};
  private static final int GLYPH_CODES = 0x10; // Codes below this show a CGRAM slot.
  private static final String CURE =
      "Check the module's power, E, RS, R/W and the data lines; \"lcd doctor\" tests them.";

  private final Chip chip;
  private final Bus bus;
  private final int index;
  private final int glyphSlots;
  private @Nullable Modes sent;
  private int counter = UNKNOWN;
  private boolean inCgram;
  // The last address of a line, if the counter has just left it and no datasheet says where to.
  // It may then be at the next address or at the start of any line.
  private int lineEnd = UNKNOWN;
  // What the counter last read as, until it moves.
  private int lastRead = UNKNOWN;

  /** Takes the chip that the bus selects by {@code index}. */
  public CheckedChip(Chip chip, Bus bus, int index, int glyphSlots) {
    this.chip = chip;
    this.bus = bus;
    this.index = index;
    this.glyphSlots = glyphSlots;
  }

  /** Returns the chip itself, selected on the bus. What is sent to it is not followed. */
  public Chip unchecked() {
    bus.select(index);
    return chip;
  }

  public int glyphSlots() {
    return glyphSlots;
  }

  public void start(Modes modes) {
    forget();
    unchecked().start(modes);
  }

  public void takeOver(Modes modes) {
    forget();
    unchecked().takeOver(modes);
  }

  public void resynchronise(Modes modes) {
    forget();
    unchecked().resynchronise(modes);
  }

  private void forget() {
    expect(UNKNOWN);
    sent = null;
  }

  /** Checks that the chip follows addresses at all. */
  public void probe() {
    if (bus.canRead()) {
      for (int address : PROBES) {
        setAddress(address);
      }
      verify();
    }
  }

  /** Moves the counter off 0, where a power cut would not change it. */
  public void exposePowerCuts() {
    if (bus.canRead() && (counter == UNKNOWN ? lastRead : counter) <= 0) {
      setAddress(1);
    }
  }

  /** Returns whether the counter last read as 0, so that a power cut would not have changed it. */
  public boolean hidesPowerCuts() {
    return lastRead == 0;
  }

  /** Throws unless an address still holds a code. A power cut fills the RAM with spaces. */
  public void verifyCell(int address, int code) {
    setAddress(address);
    if (readCell() != code) {
      throw new LcdException("The module has lost its text, as it does in a power cut. " + CURE);
    }
  }

  /** Sends the modes that have changed, and checks all that was sent before. */
  public void endUpdate(Modes modes) {
    unchecked().apply(modes, sent);
    sent = modes;
    verify();
  }

  public void clear() {
    verify();
    unchecked().clear();
    expect(0);
  }

  public boolean isAt(int address) {
    return !inCgram && counter == address;
  }

  public void setAddress(int address) {
    verify();
    unchecked().setAddress(address, inCgram ? UNKNOWN : counter);
    expect(address);
  }

  public void setGlyphAddress(int slot) {
    verify();
    unchecked().instructions().setCgramAddress(slot * Glyph.HEIGHT);
    expect(slot * Glyph.HEIGHT);
    inCgram = true;
  }

  /** Loads a glyph, and reads it back if it can: the counter does not tell the two RAMs apart. */
  public void load(int slot, Glyph glyph) {
    setGlyphAddress(slot);
    for (int row = 0; row < Glyph.HEIGHT; row++) {
      write(chip.glyphRow(glyph.row(row)));
    }
    if (bus.canRead() && !glyph.equals(readGlyph(slot))) {
      throw new LcdException("A custom character did not read back as it was written. " + CURE);
    }
  }

  public Glyph readGlyph(int slot) {
    setGlyphAddress(slot);
    int[] rows = new int[Glyph.HEIGHT];
    Arrays.setAll(rows, row -> read() & 0x1F);
    return Glyph.ofRows(rows);
  }

  /** Writes a ROM code, or a glyph slot's number. */
  public void writeCell(int code) {
    write(code < glyphSlots ? chip.glyphCode(code) : code);
  }

  /** Reads a ROM code, or a glyph slot's number. */
  public int readCell() {
    int code = read();
    return code < GLYPH_CODES ? code % glyphSlots : code;
  }

  public void write(int value) {
    if (!inCgram && counter != UNKNOWN && chip.next(counter) == UNKNOWN) {
      verify(); // After this write, the counter is not known exactly.
    }
    unchecked().instructions().writeData(value);
    advance();
  }

  public int read() {
    int value = unchecked().instructions().readData();
    advance();
    return value;
  }

  private void expect(int address) {
    counter = address;
    inCgram = false;
    lineEnd = UNKNOWN;
    lastRead = UNKNOWN;
  }

  private void advance() {
    int before = counter;
    if (before != UNKNOWN) {
      counter = inCgram ? (before < cgramMask() ? before + 1 : UNKNOWN) : chip.next(before);
    }
    lineEnd = counter == UNKNOWN ? before : UNKNOWN;
    lastRead = UNKNOWN;
  }

  private int cgramMask() {
    return glyphSlots * Glyph.HEIGHT - 1;
  }

  /** Throws if the bus can read and the address counter is not where it should be. */
  public void verify() {
    if (!bus.canRead() || (counter == UNKNOWN && lineEnd == UNKNOWN)) {
      return;
    }
    int found = unchecked().instructions().readAddress() & (inCgram ? cgramMask() : 0x7F);
    int known = counter == UNKNOWN ? lastRead : counter;
    int expected = known == UNKNOWN ? lineEnd + 1 : known;
    boolean atALineStart = known == UNKNOWN && (found & 0xF) == 0;
    if (found != expected && !atALineStart) {
      throw new LcdException(
          "The module does not answer as it should: its address counter reads %02X, not %02X. %s"
              .formatted(found, expected, CURE));
    }
    lastRead = found;
  }
}
