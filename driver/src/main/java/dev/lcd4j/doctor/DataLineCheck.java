package dev.lcd4j.doctor;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Controller;
import java.time.Duration;
import java.util.Optional;

/**
 * Finds data lines that carry nothing. It fills the RAM with ones and reads them back, then with
 * zeros. That needs no instruction, so it works whatever the lines' order and the chip's mode.
 */
final class DataLineCheck {
  private static final Duration SLOW_WRITE = Duration.ofNanos(200_000);
  private static final Duration SLOWEST_INSTRUCTION = Duration.ofMillis(9);

  // More than the largest RAM, even if the chip takes two of our pulses for each byte.
  private static final int FILL = 200;
  private static final int READS = 4;

  private final int wrongOnes;
  private final int wrongZeros;

  DataLineCheck(Bus bus) {
    bus.restart();
    if (bus.signals().contains(Signal.RESET)) {
      // A garbled start may have put an HD66717 on standby.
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
    wrongOnes = wrongBits(bus, 0xFF);
    wrongZeros = wrongBits(bus, 0x00);
  }

  private static int wrongBits(Bus bus, int value) {
    for (int i = 0; i < FILL; i++) {
      bus.write(Register.DATA, value, SLOW_WRITE);
    }
    // An open wire holds its last level for a while, and must not pass by that.
    bus.write(Register.DATA, ~value & 0xFF, SLOW_WRITE);
    int wrong = 0;
    for (int i = 0; i < READS; i++) {
      wrong = bus.readData(SLOW_WRITE) ^ value; // The first reads return what was last written.
    }
    return bus.signals().contains(Signal.D0) ? wrong : (wrong | wrong << 4) & 0xF0;
  }

  /** Returns what is wrong with a data line, if anything. */
  Optional<String> fault(Signal line) {
    int bit = 1 << Signal.DATA.indexOf(line);
    boolean neverHigh = (wrongOnes & bit) != 0;
    boolean neverLow = (wrongZeros & bit) != 0;
    if (neverHigh && neverLow) {
      return Optional.of("is open: it keeps the level that the Pi last gave it");
    } else if (neverHigh) {
      return Optional.of("is stuck low, or open");
    }
    return neverLow ? Optional.of("is stuck high, or open") : Optional.empty();
  }
}
