package dev.lcd4j.bus;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Calls a task at a fixed rate in real time, on a daemon thread that is parked in between. */
final class Ticker {
  private final Thread thread;
  private volatile boolean stopped;

  Ticker(Duration period, LongConsumer onTick) {
    if (period.isNegative() || period.isZero()) {
      throw new IllegalArgumentException("A period is above zero, not " + period + ".");
    }
    long start = System.nanoTime();
    long nanos = period.toNanos();
    thread = new Thread(() -> run(start, nanos, onTick), "lcd4j-timer");
    thread.setDaemon(true);
  }

  /** Returns what stops it. */
  Runnable start() {
    thread.start();
    return () -> {
      stopped = true;
      LockSupport.unpark(thread);
    };
  }

  // Each tick's time is counted from the start, so nothing drifts and late ticks are skipped.
  private void run(long start, long period, LongConsumer onTick) {
    long last = 0;
    while (!stopped) {
      long elapsed = System.nanoTime() - start;
      if (elapsed / period > last) {
        last = elapsed / period;
        onTick.accept(last);
      } else {
        LockSupport.parkNanos(period - elapsed % period);
        Thread.interrupted(); // A pending interrupt would make parking a spin.
      }
    }
  }
}
