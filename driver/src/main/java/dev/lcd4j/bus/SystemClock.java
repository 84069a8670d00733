package dev.lcd4j.bus;

import java.util.concurrent.locks.LockSupport;

/** Real, monotonic time. */
final class SystemClock implements Clock {
  static final Clock INSTANCE = new SystemClock();

  // Parking overshoots by 50 µs or more, which would double the time of a write.
  private static final long SHORTEST_PARK = 900_000;

  // From an origin of our own, times are positive and can be compared with < and max.
  private final long origin = System.nanoTime();

  private SystemClock() {}

  @Override
  public long now() {
    return System.nanoTime() - origin;
  }

  @Override
  public void waitUntil(long deadline) {
    boolean interrupted = false;
    for (long left = deadline - now(); left > 0; left = deadline - now()) {
      if (left >= SHORTEST_PARK) {
        interrupted |= Thread.interrupted(); // A pending interrupt would make parking a spin.
        LockSupport.parkNanos(left);
      } else {
        Thread.onSpinWait();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
