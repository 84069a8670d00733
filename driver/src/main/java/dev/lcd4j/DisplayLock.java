package dev.lcd4j;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Lets one call at a time use a display, and none once it is closed. */
final class DisplayLock {
  // Fair, so that a busy writer cannot starve the repair thread or close().
  private final ReentrantLock lock = new ReentrantLock(true);
  private boolean closed;

  void run(Runnable action) {
    if (!runIfOpen(action)) {
      throw closed();
    }
  }

  boolean runIfOpen(Runnable action) {
    return callEvenIfClosed(
        () -> {
          boolean open = !closed;
          if (open) {
            action.run();
          }
          return open;
        });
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
    boolean interrupted = Thread.interrupted(); // Some pins and ports give up when they see it.
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
      if (interrupted) {
        Thread.currentThread().interrupt();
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
