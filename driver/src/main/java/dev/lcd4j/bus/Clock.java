package dev.lcd4j.bus;

import java.time.Duration;
import java.util.function.LongConsumer;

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

  /**
   * Starts regular ticks, as for an animation. Unless a clock overrides this, they come in real
   * time on a daemon thread. Tick {@code n} is due {@code n} periods from now; of several that are
   * due, only the last is given.
   *
   * @param period the time between ticks, above zero
   * @param onTick takes the tick's number, from 1
   * @return an action that stops the ticks
   */
  default Runnable every(Duration period, LongConsumer onTick) {
    return new Ticker(period, onTick).start();
  }

  /**
   * Runs a task once after a delay, on the kind of thread that {@link #every} uses.
   *
   * @param delay how long from now
   * @param task what to run
   * @return an action that cancels the task, unless it has begun
   */
  default Runnable after(Duration delay, Runnable task) {
    return new OneShot().start(this, delay, task);
  }

  /**
   * Receives an exception that an application's drawing or listener threw in the background. The
   * display logs it as well. The mock's clock keeps it in order to fail the test, and applications
   * do not need this method.
   *
   * @param failure what was thrown
   */
  default void reportFailure(Throwable failure) {}

  /** {@return the real clock, which spins for microseconds and parks for milliseconds} */
  static Clock system() {
    return SystemClock.INSTANCE;
  }
}
