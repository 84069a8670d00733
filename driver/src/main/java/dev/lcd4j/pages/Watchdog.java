package dev.lcd4j.pages;

import dev.lcd4j.bus.Clock;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls the application's pages and getters. A thread cannot be stopped safely, so one that hangs
 * in there is left behind, and the same page or getter fails at once until that thread returns.
 */
final class Watchdog {
  private static final Duration PERIOD = Duration.ofSeconds(2);
  private static final int MOST_TICKS = 2;
  private static final int MOST_HANGING = 16;

  /** The application's code threw the cause, or it hangs. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Throwable reason;

    Failure(Throwable reason) {
      super(reason);
      this.reason = reason;
    }
  }

  /** Unwinds a thread that was left behind. It must touch nothing, as another has taken over. */
  static final class LeftBehind extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Call(Object owner, Thread thread, long realStart) {}

  private final Clock clock;
  private final Runnable takeOver;
  private final IdentityHashMap<Object, Throwable> hanging = new IdentityHashMap<>();
  private @Nullable Call current;
  private @Nullable Runnable stopTicks;
  private int ticksSinceCall;

  Watchdog(Clock clock, Runnable takeOver) {
    this.clock = clock;
    this.takeOver = takeOver;
  }

  /** Runs the code of a page or an item, and throws a {@link Failure} for whatever goes wrong. */
  void run(Object owner, Runnable code) {
    get(
        owner,
        () -> {
          code.run();
          return true;
        });
  }

  /** As {@link #run}, with a result. */
  <T> T get(Object owner, Supplier<T> code) {
    begin(owner);
    T result;
    try {
      result = code.get();
    } catch (Throwable e) { // Other JVM languages throw checked exceptions from a lambda.
      end(owner);
      throw new Failure(e);
    }
    end(owner);
    return result;
  }

  private synchronized void begin(Object owner) {
    Throwable timeout = hanging.get(owner);
    if (timeout != null) {
      throw new Failure(timeout);
    }
    current = new Call(owner, Thread.currentThread(), System.nanoTime());
    ticksSinceCall = 0;
    if (stopTicks == null) {
      stopTicks = clock.every(PERIOD, tick -> check());
    }
  }

  private synchronized void end(Object owner) {
    if (hanging.remove(owner) != null) {
      throw new LeftBehind();
    }
    current = null;
  }

  private void check() {
    if (giveUp()) {
      takeOver.run();
    }
  }

  private synchronized boolean giveUp() {
    Call call = current;
    if (++ticksSinceCall <= MOST_TICKS || stopTicks == null || (call != null && !hangs(call))) {
      return false;
    }
    // Either nothing is being called any more, or this thread takes over and may hang in turn.
    stopTicks.run();
    stopTicks = null;
    current = null;
    if (call != null) {
      Throwable timeout = new TimeoutException("It does not answer.");
      timeout.setStackTrace(call.thread().getStackTrace());
      hanging.put(call.owner(), timeout);
    }
    return call != null;
  }

  // A test's virtual seconds can pass while another thread is merely in the middle of a drawing.
  private boolean hangs(Call call) {
    return hanging.size() < MOST_HANGING
        && (call.thread().getState() != Thread.State.RUNNABLE
            || System.nanoTime() - call.realStart() > MOST_TICKS * PERIOD.toNanos());
  }
}
