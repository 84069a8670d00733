package dev.lcd4j.mock.internal.chips.i2c;

import java.util.Random;

/** A chip as an I²C bus sees it. Times are in nanoseconds. */
public interface I2cChip {
  /** Hears an address, and returns whether it acknowledges. */
  boolean start(long time, int address, boolean read);

  /** Takes a byte, and returns whether it acknowledges. */
  boolean write(long time, int value);

  /** Gives a byte, if it acknowledged a read. */
  default int read() {
    return 0xFF;
  }

  default void stop() {}

  /** Returns after which of a byte's nine clocks it takes effect. */
  default int latchClock() {
    return 9;
  }

  /** Returns whether it holds SDA low, so that no transfer can begin. */
  default boolean holdsBus() {
    return false;
  }

  /** Returns to its state at power-on. */
  void reset();

  /** Takes a state that another program might have left. */
  void scramble(Random random);
}
