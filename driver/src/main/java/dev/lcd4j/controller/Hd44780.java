package dev.lcd4j.controller;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;

/**
 * The HD44780's instruction set.
 *
 * <pre>{@code
 * try (Bus bus = wiring.toBus(Clock.system())) {
 *   bus.open(Timing.CAUTIOUS, true);
 *   var chip = new Hd44780(bus, 190);
 *   chip.start(Hd44780.Format.TWO_LINES);
 *   chip.displayOn(CursorStyle.BLINK);
 *   chip.writeData('A');
 *   chip.shift(Direction.RIGHT, Hd44780.Moving.DISPLAY);
 * }
 * }</pre>
 */
public final class Hd44780 extends Controller {
  /** The number of lines that the controller drives, and the font. */
  public enum Format {
    /** One line of addresses 00 to 4F. */
    ONE_LINE(0b0000),
    /** One line, in the 5x10 font. */
    ONE_TALL_LINE(0b0100),
    /** Two lines, at 00 to 27 and 40 to 67. */
    TWO_LINES(0b1000);

    private final int bits;

    Format(int bits) {
      this.bits = bits;
    }
  }

  /** Whether the cursor or the text moves. */
  public enum Moving {
    /** The cursor moves over the text. */
    CURSOR,
    /** The text moves across the screen. */
    DISPLAY
  }

  private static final int LONG_CYCLES = 410;
  private static final int ENTRY_MODE = 0x04;
  private static final int INCREMENT = 0x02;
  private static final int SHIFT_ON_WRITE = 0x01;
  private static final int DISPLAY_CONTROL = 0x08;
  private static final int DISPLAY_ON = 0x04;
  private static final int SHIFT = 0x10;
  private static final int SHIFT_DISPLAY = 0x08;
  private static final int SHIFT_RIGHT = 0x04;
  private static final int FUNCTION_SET = 0x20;
  private static final int EIGHT_BITS = 0x10;
  private static final int CGRAM_ADDRESS = 0x40;
  private static final int DDRAM_ADDRESS = 0x80;

  /**
   * Makes the instruction set for a bus, without sending anything.
   *
   * @param bus the bus, which must be open before the first instruction
   * @param kilohertz the lowest speed that the controller's oscillator may have, from 10 to 2000.
   *     Each wait is long enough for it.
   */
  public Hd44780(Bus bus, int kilohertz) {
    super(bus, kilohertz);
  }

  /**
   * Waits for the power to settle, and initialises the controller from any state. Afterwards the
   * screen is clear and switched off, and text runs to the right.
   *
   * @param format the number of lines and the font
   */
  public void start(Format format) {
    bus.restart();
    bus.clock().waitFor(POWER_UP);
    findFirstNibble(format);
    displayOff();
    send(CLEAR, startUpTime(LONG_CYCLES));
    entryMode(Direction.RIGHT, Moving.CURSOR);
  }

  /**
   * Brings a powered controller back into step from any state, without clearing the screen.
   * Afterwards the cursor is in the first cell, the display is not shifted, and text runs to the
   * right.
   *
   * @param format the number of lines and the font
   */
  public void resynchronise(Format format) {
    bus.restart();
    bus.clock().waitFor(startUpTime(LONG_CYCLES)); // Noise may have started a slow instruction.
    if (isEightBit()) {
      findFirstNibble(format);
    } else {
      findFirstNibbleUnseen(format);
    }
    entryMode(Direction.RIGHT, Moving.CURSOR);
    send(RETURN_HOME, startUpTime(LONG_CYCLES));
  }

  /** Three function sets reach 8-bit mode from either width, even from half a byte. */
  private void findFirstNibble(Format format) {
    int eightBitMode = FUNCTION_SET | EIGHT_BITS | format.bits;
    // A half-sent byte may complete as Return Home, the slowest instruction.
    bus.writeOnePulse(eightBitMode, startUpTime(LONG_CYCLES));
    bus.writeOnePulse(eightBitMode, startUpTime(SHORT_CYCLES));
    bus.writeOnePulse(eightBitMode, startUpTime(SHORT_CYCLES));
    if (!isEightBit()) {
      bus.writeOnePulse(FUNCTION_SET, startUpTime(SHORT_CYCLES));
    }
    functionSet(format);
    bus.trustBusyFlag();
  }

  /**
   * Sends the nibbles 8, 3, 8, 3, 8, 3, 8, 2. A controller that is in step takes them as four
   * addresses, and so never enters 8-bit mode, where the open or grounded D0 to D3 would set its
   * lines. One that is a nibble out of step reads 38, which selects 8-bit mode. One in 8-bit mode
   * sees the datasheet's 3, 3, 3, 2 among them.
   */
  private void findFirstNibbleUnseen(Format format) {
    for (int round = 0; round < 3; round++) {
      bus.writeOnePulse(DDRAM_ADDRESS, startUpTime(SHORT_CYCLES));
      bus.writeOnePulse(
          FUNCTION_SET | EIGHT_BITS, startUpTime(round == 0 ? LONG_CYCLES : SHORT_CYCLES));
    }
    bus.writeOnePulse(DDRAM_ADDRESS, startUpTime(SHORT_CYCLES));
    bus.writeOnePulse(FUNCTION_SET, startUpTime(SHORT_CYCLES));
    functionSet(format);
    bus.trustBusyFlag();
  }

  private boolean isEightBit() {
    return bus.signals().contains(Signal.D0);
  }

  /**
   * Sets the lines and the font. The bus decides between 4-bit and 8-bit mode.
   *
   * @param format the number of lines and the font
   */
  public void functionSet(Format format) {
    send(FUNCTION_SET | (isEightBit() ? EIGHT_BITS : 0) | format.bits);
  }

  /**
   * Sets what happens after each character.
   *
   * @param direction where the next character goes
   * @param moving whether the cursor moves there, or the text moves from under it
   */
  public void entryMode(Direction direction, Moving moving) {
    send(
        ENTRY_MODE
            | (direction == Direction.RIGHT ? INCREMENT : 0)
            | (moving == Moving.DISPLAY ? SHIFT_ON_WRITE : 0));
  }

  /**
   * Shows the text.
   *
   * @param cursor any style but {@link CursorStyle#INVERTED}
   */
  public void displayOn(CursorStyle cursor) {
    if (cursor == CursorStyle.INVERTED) {
      throw new UnsupportedOperationException("An HD44780 has no inverted cursor.");
    }
    send(DISPLAY_CONTROL | DISPLAY_ON | cursor.bits);
  }

  /** Hides the text and the cursor, and keeps the RAM. */
  public void displayOff() {
    send(DISPLAY_CONTROL);
  }

  /**
   * Moves by one cell without changing the RAM.
   *
   * @param direction which way
   * @param moving what moves
   */
  public void shift(Direction direction, Moving moving) {
    send(
        SHIFT
            | (moving == Moving.DISPLAY ? SHIFT_DISPLAY : 0)
            | (direction == Direction.RIGHT ? SHIFT_RIGHT : 0));
  }

  @Override
  public void setCgramAddress(int address) {
    send(CGRAM_ADDRESS | inRange("A CGRAM address", address, 0, 0x3F));
  }

  @Override
  public void setDdramAddress(int address) {
    send(DDRAM_ADDRESS | inRange("A DDRAM address", address, 0, 0x67));
  }

  @Override
  public int clearCycles() {
    return LONG_CYCLES;
  }

  @Override
  int homeCycles() {
    return LONG_CYCLES;
  }
}
