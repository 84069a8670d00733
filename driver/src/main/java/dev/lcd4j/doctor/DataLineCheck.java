package dev.lcd4j.doctor;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Controller;
import java.time.Duration;
import java.util.Optional;

/**
 * Finds data lines that carry nothing. It fills the RAM with a pattern and reads that back, then
 * does so with its opposite. That needs no instruction, so it works whatever the lines' order and
 * the chip's mode.
 */
final class DataLineCheck {
  private static final Duration SLOW_WRITE = Duration.ofNanos(200_000);
  private static final Duration SLOWEST_INSTRUCTION = Duration.ofMillis(9);

  // More than the largest RAM, even if the chip takes two of our pulses for each byte.
  private static final int FILL = 300;
  private static final int READS = 4;

  // Alike in both halves, so a lost half does not matter. Never zero, as a run of zeros restarts an
  // OLED.
  private static final int PATTERN = 0x55;

  /**
   * What a fill gave back, and whether further reads of the RAM and of the status gave the same.
   */
  private record Echo(int wrongBits, boolean even, boolean statusIsData) {}

  private final Echo first;
  private final Echo second;
  private final int wired;

  DataLineCheck(Bus bus) {
    bus.restart();
    if (bus.signals().contains(Signal.RESET)) {
      // A garbled start may have put such a chip on standby.
      bus.setReset(true);
      bus.clock().waitFor(Controller.POWER_UP);
      bus.setReset(false);
      bus.clock().waitFor(Controller.POWER_UP);
    } else {
      bus.clock().waitFor(SLOWEST_INSTRUCTION);
      // All ones is a DDRAM address in any order; some chips keep only five bits of CGRAM.
      bus.write(Register.INSTRUCTION, 0xFF, SLOWEST_INSTRUCTION);
      bus.write(Register.INSTRUCTION, 0xFF, SLOWEST_INSTRUCTION);
    }
    wired = bus.signals().contains(Signal.D0) ? 0xFF : 0xF0;
    first = fill(bus, PATTERN);
    second = fill(bus, ~PATTERN & 0xFF);
  }

  private static Echo fill(Bus bus, int value) {
    for (int i = 0; i < FILL; i++) {
      bus.write(Register.DATA, value, SLOW_WRITE);
    }
    // An open wire holds its last level for a while, and must not pass by that.
    bus.write(Register.DATA, ~value & 0xFF, SLOW_WRITE);
    int data = 0;
    for (int i = 0; i < READS; i++) {
      data = bus.readData(SLOW_WRITE); // The first reads return what was last written.
    }
    boolean even = true;
    boolean statusIsData = true;
    for (int i = 0; i < READS; i++) {
      bus.awaitReady();
      statusIsData &= bus.readStatus() == data;
      bus.clock().waitFor(SLOW_WRITE);
      even &= bus.readData(SLOW_WRITE) == data; // It moves the counter, and so a real status.
    }
    int wrong = data ^ value;
    boolean eightBit = bus.signals().contains(Signal.D0);
    return new Echo(eightBit ? wrong : (wrong | wrong << 4) & 0xF0, even, statusIsData);
  }

  /**
   * Returns whether the RAM was filled at all. If not, as while R/W is high, no line was judged.
   */
  boolean tookTheFills() {
    return first.even() && second.even();
  }

  /** Returns whether asking for the status reads the RAM, as it does while RS is high. */
  boolean statusReadsRam() {
    boolean someLineWorks = (first.wrongBits() | second.wrongBits()) != wired;
    return someLineWorks && first.statusIsData() && second.statusIsData();
  }

  /** Returns what is wrong with a data line, if anything. */
  Optional<String> fault(Signal line) {
    int bit = 1 << Signal.DATA.indexOf(line);
    boolean highFirst = (PATTERN & bit) != 0;
    boolean neverHigh = ((highFirst ? first : second).wrongBits() & bit) != 0;
    boolean neverLow = ((highFirst ? second : first).wrongBits() & bit) != 0;
    if (neverHigh && neverLow) {
      return Optional.of("is open: it keeps the level that the Pi last gave it");
    } else if (neverHigh) {
      return Optional.of("is stuck low, or open");
    }
    return neverLow ? Optional.of("is stuck high, or open") : Optional.empty();
  }
}
