package dev.lcd4j.mock.internal.chips;

import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.mock.internal.chips.Observer.Access;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;

/**
 * What all controllers have behind their pins: the nibble phase, the busy period, the data register
 * and the address counter. It shares no code with the driver.
 */
public abstract class ChipModel {
  static final int SHORT_CYCLES = 10;
  public static final long LONG_AGO = Long.MIN_VALUE / 4;

  /** The first code of the ROM; lower ones select a glyph. */
  public static final int FIRST_ROM_CODE = 0x10;

  /** The cursor and blink bits, which all controllers keep in the same places. */
  static final int UNDERLINE_AND_BLINK = 0b11;

  private static final long USUAL_POWER_UP = 40_000_000;
  private static final int SCRAMBLING_WRITES = 60;

  final Socket socket;
  final Observer observer;
  final int[] ddram = new int[0x80];
  final int[] cgram;

  int counter;
  boolean inCgram;
  boolean increment;
  boolean eightBit;
  int clockDivider;
  CursorStyle cursor = CursorStyle.HIDDEN;

  private boolean secondNibble;
  private int highNibble;
  private boolean lost;
  private long busyFrom = LONG_AGO;
  private long busyTime;
  private int oldCounter;
  private long counterMovesAt = LONG_AGO;
  private int dataRegister;
  private boolean fetched;

  ChipModel(Socket socket, int glyphs) {
    this.socket = socket;
    observer = socket.observer();
    cgram = new int[glyphs * Glyph.HEIGHT];
  }

  /** Executes an instruction, starts its busy period, and returns its name. */
  abstract String execute(long time, int instruction);

  /** Stores a byte at the counter and returns the RAM's name. */
  abstract String store(long time, int value);

  abstract int nextDdramAddress(boolean up);

  /** Sets the modes that a reset sets. */
  abstract void resetModes();

  /** Sets the modes of a controller that a driver has started, for a recording that begins late. */
  public abstract void assumeStarted(boolean eightLines, boolean oneLine);

  /** Notes that the power has been on for an unknown time, so start-up waits cannot be judged. */
  public void assumeWarm() {}

  /** Returns whether a recording whose first write is this instruction holds the start-up. */
  public abstract boolean beginsStartUp(int instruction);

  /** Returns whether a screen can have a cell at an address. */
  public abstract boolean drivesCell(int cellAddress);

  public abstract boolean isVisible();

  /**
   * Returns eight times the DDRAM address plus the row of dots that a part of the screen shows, or
   * -1 if that part is not driven.
   */
  public abstract int sourceOf(int cellAddress, int dotRow);

  public OptionalInt contrast() {
    return OptionalInt.empty();
  }

  public Power power() {
    return Power.AWAKE;
  }

  /** Returns whether the dots give their own light. */
  public boolean isOled() {
    return false;
  }

  /** Returns the ROM in force, which is the fitted one unless an instruction chooses it. */
  public Rom rom(Rom fitted) {
    return fitted;
  }

  /** Returns whether a read over its own I²C leaves the bus stuck. */
  public boolean hangsWhenRead() {
    return false;
  }

  /** Returns the nanoseconds for which it takes nothing after its power has come on. */
  public long powerUpTime() {
    return USUAL_POWER_UP;
  }

  /** Returns the nanoseconds that a data write or read takes. */
  long dataTime() {
    return cycles(SHORT_CYCLES);
  }

  /** Resets the chip, which then stays busy for a time. */
  public final void reset(long time, long recovery) {
    Arrays.fill(ddram, ' ');
    counter = 0;
    inCgram = false;
    increment = true;
    eightBit = true;
    clockDivider = 1;
    cursor = CursorStyle.HIDDEN;
    secondNibble = false;
    fetched = false;
    counterMovesAt = LONG_AGO;
    resetModes();
    busyForNanos(time, recovery);
  }

  public final void scrambleCgram(Random random) {
    Arrays.setAll(cgram, row -> random.nextInt(0x20));
  }

  /** Leaves it as a program that sent anything at all might, perhaps in the middle of a byte. */
  public final void scramble(long time, Random random, boolean parallel) {
    for (int i = 0; i < SCRAMBLING_WRITES; i++) {
      seenFree(time);
      int value = random.nextInt(0x100) >> random.nextInt(8); // Each instruction is as likely.
      if (parallel) {
        pulse(time, false, false, value);
      } else {
        take(time, false, value);
      }
      if (secondNibble && (i + 1 < SCRAMBLING_WRITES || random.nextBoolean())) {
        pulse(time, false, false, value << 4 & 0xFF);
      }
    }
    Arrays.setAll(ddram, address -> random.nextInt(0x100));
    scrambleCgram(random);
  }

  public final void blankCgram() {
    Arrays.fill(cgram, 0);
  }

  final void busyFor(long time, int cycles) {
    busyForNanos(time, cycles(cycles));
  }

  final long cycles(int count) {
    return 1_000_000L * count * clockDivider / socket.kilohertz();
  }

  /** Returns a time that a datasheet gives for one oscillator, as it is with this chip's. */
  final long scaled(long nanos, int atKilohertz) {
    return nanos * atKilohertz / socket.kilohertz();
  }

  final String refuse(long time) {
    observer.broken(Rule.FORBIDDEN, time);
    return "refused";
  }

  final void busyForNanos(long time, long nanos) {
    busyFrom = time;
    busyTime = nanos;
  }

  /** Ends the busy period, because a recording shows that the real chip was free. */
  public final void seenFree(long time) {
    busyTime = Math.min(busyTime, time - busyFrom);
  }

  public final boolean isAtFirstPulse() {
    return !secondNibble;
  }

  /** Makes the next pulse end a byte whose high half is zero. */
  final void expectLowHalf() {
    secondNibble = true;
    highNibble = 0;
    lost = false;
  }

  final void setCounter(int address, boolean cgramSelected) {
    counter = address;
    inCgram = cgramSelected;
    counterMovesAt = LONG_AGO;
    fetch();
  }

  /** Moves the counter by one. */
  void step(boolean up) {
    counter = inCgram ? Math.floorMod(counter + (up ? 1 : -1), cgram.length) : nextDdramAddress(up);
  }

  int ramAtCounter() {
    return inCgram ? cgram[counter] : ddram[counter];
  }

  final void fetch() {
    dataRegister = ramAtCounter();
    fetched = true;
  }

  /** Returns what the chip puts on D0 to D7 during a read pulse that starts now. */
  public final int output(long time, boolean data) {
    int status =
        (time < busyFrom + busyTime ? 0x80 : 0) | (time < counterMovesAt ? oldCounter : counter);
    int value = data ? dataRegister : status;
    // In 4-bit mode, D0 to D3 are left to their pull-ups.
    return eightBit ? value : ((secondNibble ? value << 4 : value) & 0xF0) | 0x0F;
  }

  /** Takes the falling edge of E, with the levels of D0 to D7. */
  public void pulse(long time, boolean data, boolean read, int lines) {
    if (!secondNibble) {
      lost = false;
    }
    // The phase turns even while the chip is busy, as it must for the status to be read.
    if (!lost && (data || !read)) {
      Rule kind = read ? Rule.READ_WHILE_BUSY : Rule.WRITE_WHILE_BUSY;
      lost = observer.check(kind, time, time - busyFrom, busyTime);
    }
    if (!eightBit && !secondNibble) {
      highNibble = lines & 0xF0;
      secondNibble = true;
      return;
    }
    int value = secondNibble ? highNibble | lines >> 4 : lines;
    secondNibble = false;
    if (read && !data) {
      return;
    }
    finish(time, read ? Access.READ : data ? Access.WRITE : Access.INSTRUCTION, value);
  }

  /** Takes a whole byte from the chip's own I²C, where the bus width means nothing. */
  public final void take(long time, boolean data, int value) {
    lost = observer.check(Rule.WRITE_WHILE_BUSY, time, time - busyFrom, busyTime);
    finish(time, data ? Access.WRITE : Access.INSTRUCTION, value);
  }

  private void finish(long time, Access kind, int value) {
    String meaning = lost ? "lost: the controller was busy" : complete(time, kind, value);
    observer.transfer(time, socket.index(), kind, value, meaning);
  }

  private String complete(long time, Access kind, int value) {
    if (kind == Access.INSTRUCTION) {
      return execute(time, value);
    }
    oldCounter = counter;
    String ram;
    if (kind == Access.WRITE) {
      ram = store(time, value);
      dataRegister = value;
      fetched = false;
    } else {
      if (!fetched) {
        observer.broken(Rule.STALE_READ, time);
      }
      ram = inCgram ? "CGRAM" : "DDRAM";
      step(increment);
      fetch();
    }
    busyForNanos(time, dataTime());
    counterMovesAt = time + busyTime + busyTime * 3 / 20; // 1.5 cycles after the flag clears.
    return ram;
  }

  /** Zeroes the counter. Unlike setting an address, that fetches nothing for a read. */
  final void home() {
    setCounter(0, false);
    fetched = false;
  }

  final void clear() {
    Arrays.fill(ddram, ' ');
    home();
    increment = true;
  }

  static CursorStyle cursorStyle(int bits) {
    return switch (bits) {
      case 0b00 -> CursorStyle.HIDDEN;
      case 0b01 -> CursorStyle.BLINK;
      case 0b10 -> CursorStyle.UNDERLINE;
      case 0b11 -> CursorStyle.UNDERLINE_AND_BLINK;
      default -> CursorStyle.INVERTED;
    };
  }

  /** Returns whether the counter points into the text, where it is the cursor. */
  boolean isInDdram() {
    return !inCgram;
  }

  public final int codeAt(int address) {
    return ddram[address];
  }

  public final CursorStyle cursorAt(int address) {
    return isInDdram() && counter == address ? cursor : CursorStyle.HIDDEN;
  }

  public final int glyphRow(int code, int row) {
    return cgram[(code * Glyph.HEIGHT + row) % cgram.length] & 0x1F;
  }

  public final Glyph glyph(int code) {
    int start = code * Glyph.HEIGHT % cgram.length;
    return Glyph.ofRows(
        Arrays.stream(cgram, start, start + Glyph.HEIGHT).map(row -> row & 0x1F).toArray());
  }
}
