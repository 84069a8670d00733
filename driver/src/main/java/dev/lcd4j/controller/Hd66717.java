package dev.lcd4j.controller;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import java.time.Duration;
import java.util.Set;

/**
 * The HD66717's instruction set. Its text RAM is five lines of twelve, at 00, 10, 20, 30 and 40;
 * the Wintek shows the first two side by side.
 *
 * <pre>{@code
 * var chip = new Hd66717(bus, 78);
 * chip.start();
 * chip.setLines(2, Set.of());
 * chip.show(Set.of(Hd66717.Layer.CHARACTERS));
 * chip.writeData('A');
 * }</pre>
 */
public final class Hd66717 extends Controller {
  /** What can be shown. */
  public enum Layer {
    /** The text. */
    CHARACTERS(0b100),
    /** The segments that SEGRAM holds. */
    SEGMENTS(0b010),
    /** The cursor's style over its whole line. */
    LINE_CURSOR(0b001);

    private final int bit;

    Layer(int bit) {
      this.bit = bit;
    }
  }

  /** The speed of the controller's clock. */
  public enum Speed {
    /** The oscillator's full speed. */
    FULL,
    /** A quarter of the oscillator's speed, which saves power. */
    QUARTER
  }

  /** The highest contrast, which the Wintek is started with. */
  public static final int MAX_CONTRAST = 15;

  private static final int CLEAR_CYCLES = 310;
  private static final int SLOW_DIVIDER = 4;
  private static final Duration RESET_PULSE = Duration.ofMillis(10);

  // The module's datasheet gives no time for this; it is taken to be no more than a reset's.
  private static final Duration OSCILLATOR_START = RESET_PULSE;

  private static final int START_OSCILLATOR = 0x03;
  private static final int ENTRY_MODE = 0x04;
  private static final int INCREMENT = 0x02;
  private static final int DIVIDE_CLOCK = 0x01;
  private static final int CURSOR_CONTROL = 0x08;
  private static final int DISPLAY_ON_OFF = 0x10;
  private static final int POWER_CONTROL = 0x18;
  private static final int DISPLAY_CONTROL = 0x20;
  private static final int CONTRAST = 0x40;
  private static final int SCROLL = 0x60;
  private static final int ICON_ADDRESS = 0x80;
  private static final int ANNUNCIATORS_ON = 0x10;
  private static final int FIRST_SEGMENT = 0x08;
  private static final int CGRAM_ADDRESS = 0xA0;
  private static final int DDRAM_UPPER = 0xC0;
  private static final int DDRAM_LOWER = 0xE0;

  // These share instructions with other settings, and cannot be read back.
  private int contrast = MAX_CONTRAST;
  private int firstLine;
  private int annunciators;

  /**
   * Makes the instruction set for a bus, without sending anything.
   *
   * @param bus an 8-bit bus, which must be open before the first instruction
   * @param kilohertz the lowest speed that the controller's oscillator may have, from 10 to 2000.
   *     Each wait is long enough for it.
   */
  public Hd66717(Bus bus, int kilohertz) {
    super(bus, kilohertz);
    if (!bus.signals().contains(Signal.D0)) {
      throw new IllegalArgumentException(
          "The Wintek's HD66717 is 8-bit only, and this wiring has four data lines."
              + " Connect all eight, D0 to D7, to GPIO pins through buffers.");
    }
  }

  /**
   * Initialises the controller from any state, with a reset if /RESET is connected. Afterwards it
   * is awake, the screen is clear and not scrolled, and text runs to the right.
   */
  public void start() {
    bus.restart();
    if (bus.signals().contains(Signal.RESET)) {
      bus.setReset(true);
      bus.clock().waitFor(RESET_PULSE);
      bus.setReset(false);
    }
    bus.clock().waitFor(POWER_UP);
    resynchronise(Power.AWAKE);
    send(CLEAR, startUpTime(CLEAR_CYCLES));
    scrollToLine(0);
  }

  /**
   * Brings a powered controller back into step from any state, without clearing the screen. If it
   * is to be awake, the cursor is then in the first cell, the clock is at full speed, and text runs
   * to the right.
   *
   * @param power the mode to end in
   */
  public void resynchronise(Power power) {
    bus.restart();
    if (bus.signals().contains(Signal.RESET)) {
      bus.setReset(false);
    }
    bus.clock().waitFor(startUpTime(CLEAR_CYCLES)); // Noise may have started a slow instruction.
    divideClockBy(SLOW_DIVIDER); // An earlier program may have slowed the clock.
    startOscillator();
    send(POWER_CONTROL | bitsOf(power), startUpTime(SHORT_CYCLES * SLOW_DIVIDER));
    if (power == Power.AWAKE) {
      bus.awaitReady();
      bus.trustBusyFlag();
      entryMode(Direction.RIGHT, Speed.FULL);
      returnHome(); // At 1B, sending an address's upper half would set 1B, which upsets it.
    }
  }

  /** Starts the oscillator, which is the first step out of standby. */
  public void startOscillator() {
    send(START_OSCILLATOR, OSCILLATOR_START);
  }

  /**
   * Sets the power mode. The busy flag is not read while the controller is asleep or on standby.
   * Wake it with {@link #resynchronise}.
   *
   * @param power the mode
   */
  public void setPower(Power power) {
    send(POWER_CONTROL | bitsOf(power));
    if (power != Power.AWAKE) {
      bus.restart();
    }
  }

  /**
   * Switches off the voltage booster that drives the screen, and stays awake. The screen goes
   * blank, but the RAM can be written.
   */
  public void stopBooster() {
    send(POWER_CONTROL);
  }

  /**
   * Sets what happens after each character, and the clock's speed.
   *
   * @param direction where the next character goes
   * @param speed the speed, which later waits allow for
   */
  public void entryMode(Direction direction, Speed speed) {
    divideClockBy(SLOW_DIVIDER); // This instruction may run at the old speed or at the new.
    send(
        ENTRY_MODE
            | (direction == Direction.RIGHT ? INCREMENT : 0)
            | (speed == Speed.QUARTER ? DIVIDE_CLOCK : 0));
    divideClockBy(speed == Speed.QUARTER ? SLOW_DIVIDER : 1);
  }

  /**
   * Sets the cursor's style.
   *
   * @param cursor the style
   */
  public void setCursor(CursorStyle cursor) {
    send(CURSOR_CONTROL | cursor.bits);
  }

  /**
   * Shows some layers and hides the others.
   *
   * @param layers those to show
   */
  public void show(Set<Layer> layers) {
    send(DISPLAY_ON_OFF | layers.stream().mapToInt(layer -> layer.bit).sum());
  }

  /**
   * Sets how many lines are driven, and which are twice as high.
   *
   * @param count 1 to 4; the Wintek has 2
   * @param doubleHeight any of the lines 0, 1 and 2
   */
  public void setLines(int count, Set<Integer> doubleHeight) {
    int doubled = doubleHeight.stream().mapToInt(l -> 1 << inRange("A tall line", l, 0, 2)).sum();
    send(DISPLAY_CONTROL | (inRange("The number of lines", count, 1, 4) - 1) << 3 | doubled);
  }

  /**
   * Sets the contrast.
   *
   * @param contrast 0 to {@link #MAX_CONTRAST}
   */
  public void setContrast(int contrast) {
    this.contrast = inRange("The contrast", contrast, 0, MAX_CONTRAST);
    send(CONTRAST | (firstLine >> 2) << 4 | contrast);
  }

  /**
   * Scrolls vertically by whole lines.
   *
   * @param line the line to show first, from 0 to 4
   */
  public void scrollToLine(int line) {
    scrollToDot(inRange("The first line", line, 0, 4) * 8);
  }

  /**
   * Scrolls vertically by dots.
   *
   * @param dot the row of dots to show first, from 0 to 39; each line has eight
   */
  public void scrollToDot(int dot) {
    firstLine = inRange("The first row of dots", dot, 0, 39) / 8;
    setContrast(contrast); // The contrast instruction also holds the line's top bit.
    send(SCROLL | (dot & 0x1F));
  }

  /**
   * Switches the annunciators (fixed icons), and points the address counter at the first.
   *
   * @param on whether they are shown
   */
  public void showAnnunciators(boolean on) {
    annunciators = on ? ANNUNCIATORS_ON : 0;
    setAnnunciatorAddress(0);
  }

  /**
   * Points the address counter at the annunciators.
   *
   * @param address 0 to 2
   */
  public void setAnnunciatorAddress(int address) {
    send(ICON_ADDRESS | annunciators | inRange("An annunciator address", address, 0, 2));
  }

  /**
   * Points the address counter into the segments' RAM.
   *
   * @param address 0 to 7
   */
  public void setSegramAddress(int address) {
    send(ICON_ADDRESS | annunciators | FIRST_SEGMENT | inRange("A SEGRAM address", address, 0, 7));
  }

  @Override
  public void setCgramAddress(int address) {
    send(CGRAM_ADDRESS | inRange("A CGRAM address", address, 0, 0x1F));
  }

  /**
   * Sends both halves of the address. Setting 1B is reported to upset the Wintek, so it is refused:
   * reach that cell by writing or reading 1A.
   */
  @Override
  public void setDdramAddress(int address) {
    send(DDRAM_UPPER | requireSettable(address) >> 5);
    setDdramAddressLower(address);
  }

  /**
   * Sends only the lower five bits, which is enough while the counter is in the text's RAM and has
   * the same upper ones.
   *
   * @param address as for {@link #setDdramAddress}
   */
  public void setDdramAddressLower(int address) {
    send(DDRAM_LOWER | (requireSettable(address) & 0x1F));
  }

  private static int requireSettable(int address) {
    if ((inRange("A DDRAM address", address, 0, 0x4B) & 0xF) > 0xB || address == 0x1B) {
      throw new IllegalArgumentException(
          "Address %02X must not be set on an HD66717.".formatted(address));
    }
    return address;
  }

  @Override
  public int clearCycles() {
    return CLEAR_CYCLES;
  }

  @Override
  int homeCycles() {
    return SHORT_CYCLES;
  }

  /** Returns AMP, SLP and STB. */
  private static int bitsOf(Power power) {
    return switch (power) {
      case AWAKE -> 0b100;
      case SLEEP -> 0b010;
      case STANDBY -> 0b001;
    };
  }
}
