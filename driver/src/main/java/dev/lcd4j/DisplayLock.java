package dev.lcd4j;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one call at a time use a display, and none once it is closed. What runs other people's code,
 * such as logging, waits until a call has unlocked.
 */
final class DisplayLock {
  // Fair, so that a busy writer cannot starve the repair thread or close().
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Runnable afterCall;
  private boolean closed;

  DisplayLock(Runnable afterCall) {
    this.afterCall = afterCall;
  }

  /** Returns whether this call was made from within another, as by a port that logs. */
  boolean isNested() {
    return lock.getHoldCount() > 1;
  }

  void run(Runnable action) {
    run(action, afterCall);
  }

  /** Runs something else than the usual once it has unlocked. */
  void run(Runnable action, Runnable after) {
    if (!locked(ifOpen(action), after)) {
      throw closed();
    }
  }

  void runIfOpen(Runnable action) {
    runIfOpen(action, afterCall);
  }

  void runIfOpen(Runnable action, Runnable after) {
    locked(ifOpen(action), after);
  }

  private Supplier<Boolean> ifOpen(Runnable action) {
    return () -> {
      boolean open = !closed;
      if (open) {
        action.run();
      }
      return open;
    };
  }

  <T> T call(Supplier<T> action) {
    return callEvenIfClosed(
        () -> {
          if (closed) {
            throw closed();
          }
          return action.get();
        });
  }

  private static IllegalStateException closed() {
    return new IllegalStateException("The display is closed.");
  }

  <T> T callEvenIfClosed(Supplier<T> action) {
    return locked(action, afterCall);
  }

  private <T> T locked(Supplier<T> action, Runnable after) {
    boolean interrupted = false;
    lock.lock();
    try {
      interrupted = Thread.interrupted(); // Some pins and ports give up when they see it.
      return action.get();
    } finally {
      lock.unlock();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (!lock.isHeldByCurrentThread()) {
        after.run();
      }
    }
  }

  /** Runs a last action, unless the display is closed already. */
  void close(Runnable last) {
    runIfOpen(
        () -> {
          closed = true;
          last.run();
        });
  }
}
