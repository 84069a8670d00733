package dev.lcd4j.bus;

import java.time.Duration;

/** Runs a task at a clock's first tick, and then stops the ticks. */
final class OneShot {
  private Runnable stopTicks = () -> {};
  private boolean over;

  /** Returns what cancels the task. The lock makes a quick tick wait until it can be stopped. */
  synchronized Runnable start(Clock clock, Duration delay, Runnable task) {
    stopTicks =
        clock.every(
            delay.isNegative() || delay.isZero() ? Duration.ofNanos(1) : delay,
            tick -> {
              if (end()) {
                task.run();
              }
            });
    return this::end;
  }

  private synchronized boolean end() {
    if (over) {
      return false;
    }
    over = true;
    stopTicks.run();
    return true;
  }
}
