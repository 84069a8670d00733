package dev.lcd4j.mock;

import java.time.Duration;
import java.util.Locale;

/**
 * A rule of the datasheet that was broken.
 *
 * @param kind the rule
 * @param time when, from the start of the simulation or the recording
 * @param measured the time that was given, which is negative if the events were in the wrong order
 * @param required the time that the rule asks for; zero, as is measured, for a rule without one
 */
public record Fault(Kind kind, Duration time, Duration measured, Duration required) {
  /** The rules. */
  public enum Kind {
    /** E rose too soon after it last rose. */
    CYCLE("enable cycle"),
    /** E was not high for long enough. */
    PULSE_WIDTH("enable pulse width"),
    /** RS or R/W changed too shortly before E rose, or while it was high. */
    ADDRESS_SETUP("RS and R/W setup"),
    /** RS or R/W changed too soon after E fell. */
    ADDRESS_HOLD("RS and R/W hold"),
    /** A data line changed too shortly before E fell. */
    DATA_SETUP("data setup"),
    /** A data line changed too soon after E fell. */
    DATA_HOLD("data hold"),
    /** A data line was sampled before it was valid. */
    READ_DELAY("read delay"),
    /** A write came while the controller was busy or powering up, and was lost. */
    WRITE_WHILE_BUSY("write while busy"),
    /** The RAM was read while the controller was busy. */
    READ_WHILE_BUSY("read while busy"),
    /** A step of a chip's start-up came too soon after the one before. */
    START_UP("start-up wait"),
    /** /RESET was not low for long enough. */
    RESET_PULSE("reset pulse width"),
    /** The host drove a data line while R/W was high. */
    CONTENTION("bus contention: a data line was driven while R/W was high"),
    /** The RAM was read after a write, Clear or Return Home, with no address set in between. */
    STALE_READ("stale read: no address was set before it"),
    /** A chip got an address, an instruction or a code that it must not, or not in this state. */
    FORBIDDEN("forbidden: the chip does not take this byte, or not in this state"),
    /** A controller's booster was switched on at 5 V, which can damage it. */
    OVERVOLTAGE("overvoltage: the booster was switched on at 5 V"),
    /** The I²C bus ran faster than a chip can follow. */
    I2C_CLOCK("I²C clock period"),
    /** A controller that cannot be read was read, and holds the I²C bus until its power is cut. */
    I2C_HUNG("hung I²C bus: the controller was read");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /**
   * {@return a line for people, such as "data setup at 1.2 ms: measured 50 ns, required 195 ns"}
   */
  @Override
  public String toString() {
    return describe("at " + format(time));
  }

  String describe(String when) {
    return required.isZero()
        ? "%s, %s".formatted(kind.words, when)
        : "%s, %s: measured %s, required %s"
            .formatted(kind.words, when, format(measured), format(required));
  }

  static String format(Duration time) {
    long nanos = time.toNanos();
    long size = Math.abs(nanos);
    if (size < 10_000) {
      return nanos + " ns";
    }
    return size < 1_000_000
        ? String.format(Locale.ROOT, "%.1f µs", nanos / 1e3)
        : String.format(Locale.ROOT, "%.3f ms", nanos / 1e6);
  }
}
