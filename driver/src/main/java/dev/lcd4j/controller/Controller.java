package dev.lcd4j.controller;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Register;
import java.time.Duration;

/**
 * The instructions that all controllers have. Most programs do not need them, because a display
 * sends them itself. To send your own, use this class on an open {@link Bus} that no display is
 * using. It talks to the controller that the bus has selected. On an I²C backpack, nothing is sent
 * until {@link Bus#flush}.
 */
public abstract sealed class Controller permits Hd44780, Hd66717 {
  /** How long a module may need after its power comes on. */
  public static final Duration POWER_UP = Duration.ofMillis(50);

  static final int SHORT_CYCLES = 10;

  // The busy flag is not valid during start-up, so it allows for the slowest clones that are
  // reported (66 kHz).
  private static final int START_UP_KILOHERTZ = 50;
  private static final int SLOWEST_KILOHERTZ = 10;
  private static final int FASTEST_KILOHERTZ = 2000;
  static final int CLEAR = 0x01;
  static final int RETURN_HOME = 0x02;
  private static final int ADDRESS_MASK = 0x7F;

  final Bus bus;
  private final int kilohertz;
  private final Duration counterDelay;
  private int divider = 1;
  private Duration shortTime;

  Controller(Bus bus, int kilohertz) {
    if (kilohertz < SLOWEST_KILOHERTZ || kilohertz > FASTEST_KILOHERTZ) {
      throw new IllegalArgumentException(
          "An oscillator of " + kilohertz + " kHz is out of range. Give 10 to 2000.");
    }
    this.bus = bus;
    this.kilohertz = kilohertz;
    shortTime = time(SHORT_CYCLES, kilohertz);
    // The counter moves 1.5 cycles after the busy flag clears, at a speed that is not known.
    counterDelay = time(2, Math.min(kilohertz, START_UP_KILOHERTZ));
  }

  private static Duration time(int cycles, int kilohertz) {
    return Duration.ofNanos((cycles * 1_000_000L + kilohertz - 1) / kilohertz);
  }

  final Duration startUpTime(int cycles) {
    return time(cycles, Math.min(kilohertz, START_UP_KILOHERTZ));
  }

  final void divideClockBy(int divider) {
    this.divider = divider;
    shortTime = time(SHORT_CYCLES * divider, kilohertz);
  }

  final void send(int instruction) {
    bus.write(Register.INSTRUCTION, instruction, shortTime);
  }

  final void send(int instruction, Duration busy) {
    bus.write(Register.INSTRUCTION, instruction, busy);
  }

  static int inRange(String what, int value, int lowest, int highest) {
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          "%s is from %d to %d, not %d.".formatted(what, lowest, highest, value));
    }
    return value;
  }

  /** {@return how many oscillator cycles {@link #clear} takes} */
  public abstract int clearCycles();

  abstract int homeCycles();

  /**
   * Points the address counter into the CGRAM, which holds eight rows for each custom character.
   *
   * @param address eight times the custom character's code, plus the row
   */
  public abstract void setCgramAddress(int address);

  /**
   * Points the address counter into the DDRAM, which holds the text, and so moves the cursor.
   *
   * @param address an address that the controller has
   */
  public abstract void setDdramAddress(int address);

  /** Fills the screen with spaces, and moves the cursor to the first cell. */
  public final void clear() {
    send(CLEAR, time(clearCycles() * divider, kilohertz));
  }

  /** Sets the address to 0, and undoes any display shift. */
  public final void returnHome() {
    send(RETURN_HOME, time(homeCycles() * divider, kilohertz));
  }

  /**
   * Writes to the RAM at the address counter, which then moves on.
   *
   * @param value 0 to 255
   */
  public final void writeData(int value) {
    bus.write(Register.DATA, inRange("A byte", value, 0, 0xFF), shortTime);
  }

  /**
   * Reads the RAM at the address counter, which then moves on. That is valid only after an address
   * was set, or after another read.
   *
   * @return the byte
   */
  public final int readData() {
    return bus.readData(shortTime);
  }

  /** {@return whether the controller is busy at this moment} */
  public final boolean isBusy() {
    return bus.readStatus() > ADDRESS_MASK;
  }

  /** {@return the address counter, once the controller is free and the counter has settled} */
  public final int readAddress() {
    bus.awaitReady();
    bus.clock().waitUntil(bus.clock().now() + counterDelay.toNanos() * divider);
    return bus.readStatus() & ADDRESS_MASK;
  }
}
