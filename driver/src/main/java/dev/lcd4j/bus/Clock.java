package dev.lcd4j.bus;

import java.time.Duration;

/** The time that a bus runs on. Every wait on the bus goes through it. */
public interface Clock {
  /** {@return nanoseconds from a fixed, arbitrary origin; never less than before} */
  long now();

  /**
   * Returns once {@link #now} has reached a time. An interrupt does not cut the wait short.
   *
   * @param deadline a time on this clock; one in the past returns at once
   */
  void waitUntil(long deadline);

  /**
   * Waits from now.
   *
   * @param time the least time to wait
   */
  default void waitFor(Duration time) {
    waitUntil(now() + time.toNanos());
  }

  /** {@return the real clock, which spins for microseconds and parks for milliseconds} */
  static Clock system() {
    return SystemClock.INSTANCE;
  }
}
