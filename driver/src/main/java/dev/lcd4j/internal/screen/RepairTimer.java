package dev.lcd4j.internal.screen;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Runs a task at a fixed rate on one daemon thread, which is parked in between. */
final class RepairTimer {
  private static final long LONGEST_STOP_MILLIS = 5000;

  private final Thread thread;
  private final Duration interval;
  private volatile boolean stopped;

  /** Makes a timer that is not yet running. */
  RepairTimer(Duration interval, Runnable task) {
    this.interval = interval;
    thread = new Thread(() -> run(interval.toNanos(), task), "lcd4j-repair");
    thread.setDaemon(true);
  }

  void start() {
    if (!interval.isZero()) {
      thread.start();
    }
  }

  // This is real time even on a simulated bus, whose clock stands still while nothing is sent.
  private void run(long interval, Runnable task) {
    long due = System.nanoTime() + interval;
    while (!stopped) {
      long left = due - System.nanoTime();
      if (left > 0) {
        LockSupport.parkNanos(left);
        Thread.interrupted(); // Only stop() ends this thread.
      } else {
        task.run();
        // After an overrun, rest for a whole interval instead of catching up.
        long now = System.nanoTime();
        due = (due + interval - now > 0 ? due : now) + interval;
      }
    }
  }

  /** Stops the thread, and waits for it unless this thread is interrupted. */
  void stop() {
    stopped = true;
    LockSupport.unpark(thread);
    try {
      if (!thread.equals(Thread.currentThread())) {
        thread.join(LONGEST_STOP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
