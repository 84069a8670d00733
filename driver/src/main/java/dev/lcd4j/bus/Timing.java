package dev.lcd4j.bus;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The times that a module's datasheet sets for its bus.
 *
 * <pre>{@code
 * Timing longCable = Timing.CAUTIOUS.with(Timing.Interval.PULSE_WIDTH, Duration.ofNanos(2000));
 * }</pre>
 */
public final class Timing {
  /** A line in a datasheet's timing table. */
  public enum Interval {
    /** From one rise of E to the next, at least. */
    CYCLE,
    /** E high, at least. */
    PULSE_WIDTH,
    /** RS and R/W steady before E rises, at least. */
    ADDRESS_SETUP,
    /** RS and R/W steady after E falls, at least. */
    ADDRESS_HOLD,
    /** Written data steady before E falls, at least. */
    DATA_SETUP,
    /** Written data steady after E falls, at least. */
    DATA_HOLD,
    /** From the rise of E until read data is valid, at most. */
    READ_DELAY
  }

  /** The LTN111's and the LM4145's: a cycle of 1000 ns. */
  public static final Timing SLOW = table(1000, 450, 140, 10, 195, 10, 320);

  /** The LM4307's and the LM4416's: a cycle of 500 ns. */
  public static final Timing FAST = table(500, 230, 40, 10, 80, 10, 160);

  /** The WD-C2401P's. */
  public static final Timing WINTEK = table(500, 230, 40, 30, 80, 5, 200);

  /** For an unknown module. It covers the others, an HD44780 at 3.3 V and the ST7066U clone. */
  public static final Timing CAUTIOUS = table(1200, 450, 140, 30, 195, 10, 360);

  private static final Duration LONGEST = Duration.ofMillis(1);

  private final Map<Interval, Long> nanos;
  private final Duration pollDelay;

  private Timing(Map<Interval, Long> nanos, Duration pollDelay) {
    this.nanos = nanos;
    this.pollDelay = pollDelay;
  }

  /** Takes nanoseconds in the order of {@link Interval}. */
  private static Timing table(long... column) {
    Map<Interval, Long> nanos = new EnumMap<>(Interval.class);
    for (Interval interval : Interval.values()) {
      nanos.put(interval, column[nanos.size()]);
    }
    return new Timing(nanos, Duration.ZERO);
  }

  /**
   * {@return a copy with one time changed}
   *
   * @param interval which time
   * @param time from zero to one millisecond
   */
  public Timing with(Interval interval, Duration time) {
    Map<Interval, Long> changed = new EnumMap<>(nanos);
    changed.put(interval, inRange(time).toNanos());
    return new Timing(changed, pollDelay);
  }

  /**
   * {@return a copy that waits after each transfer before it first polls the busy flag} The
   * ST7066U's datasheet is reported to ask for 80 µs.
   *
   * @param delay from zero, which all the constants have, to one millisecond
   */
  public Timing withPollDelay(Duration delay) {
    return new Timing(nanos, inRange(delay));
  }

  private static Duration inRange(Duration time) {
    if (time.isNegative() || time.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException("A bus time is from 0 to 1 ms, not " + time + ".");
    }
    return time;
  }

  /** {@return the wait between a transfer and the first poll of the busy flag} */
  public Duration pollDelay() {
    return pollDelay;
  }

  /**
   * {@return a time in nanoseconds}
   *
   * @param interval which time
   */
  public long nanos(Interval interval) {
    return requireNonNull(nanos.get(interval));
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Timing timing
        && nanos.equals(timing.nanos)
        && pollDelay.equals(timing.pollDelay);
  }

  @Override
  public int hashCode() {
    return 31 * nanos.hashCode() + pollDelay.hashCode();
  }

  @Override
  public String toString() {
    return pollDelay.isZero() ? nanos.toString() : nanos + " and a poll delay of " + pollDelay;
  }
}
