package dev.lcd4j.pages;

import dev.lcd4j.bus.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A task that runs later on the work queue, and never once it was stopped or started again. */
final class Timer {
  private final Clock clock;
  private final WorkQueue queue;
  private final Runnable task;
  private @Nullable Runnable cancel;
  private long generation;

  Timer(Clock clock, WorkQueue queue, Runnable task) {
    this.clock = clock;
    this.queue = queue;
    this.task = task;
  }

  /** Runs the task once after a time; never if that is zero. */
  void once(Duration delay) {
    stop();
    if (!delay.isZero()) {
      Runnable due = whileCurrent(this::expire);
      cancel = clock.after(delay, () -> queue.post(due));
    }
  }

  /** Runs the task at a fixed rate, unless it is doing so already; never if the period is zero. */
  void keepRepeating(Duration period) {
    if (cancel == null && !period.isZero()) {
      Runnable due = whileCurrent(task);
      cancel = clock.every(period, tick -> queue.post(due));
    }
  }

  private Runnable whileCurrent(Runnable action) {
    long started = generation;
    return () -> {
      if (started == generation) {
        action.run();
      }
    };
  }

  private void expire() {
    stop();
    task.run();
  }

  boolean isRunning() {
    return cancel != null;
  }

  void stop() {
    generation++;
    if (cancel != null) {
      cancel.run();
      cancel = null;
    }
  }
}
