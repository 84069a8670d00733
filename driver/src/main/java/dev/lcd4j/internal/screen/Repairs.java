package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.Interrupts;
import java.time.Duration;
import java.util.function.Supplier;

/** Runs work on the bus, and restores the module whenever that work fails. */
public final class Repairs {
  private static final int ATTEMPTS = 3;

  private final Runnable restore;
  private final Bus bus;
  private final Duration powerUpTime;
  private final Log log;
  private boolean damaged;
  private long count;

  public Repairs(Runnable restore, Bus bus, Duration powerUpTime, Log log) {
    this.restore = restore;
    this.bus = bus;
    this.powerUpTime = powerUpTime;
    this.log = log;
  }

  public long count() {
    return count;
  }

  /** Does some work that can be done again, after a repair if need be. */
  public <T> T guard(Supplier<T> work) {
    Supplier<T> repairedFirst =
        () -> {
          if (!damaged) {
            return work.get();
          }
          oncePowered(restore);
          T result = work.get();
          count++;
          return result;
        };
    if (!damaged) {
      try {
        return attempt(repairedFirst);
      } catch (RuntimeException e) {
        log.fault("Repairing the display", e);
      }
    }
    return persist(repairedFirst);
  }

  public void guard(Runnable work) {
    guard(asSupplier(work));
  }

  /** Does some work that itself copes with a module in any state. */
  public void persist(Runnable work) {
    persist(asSupplier(() -> oncePowered(work)));
  }

  private <T> T persist(Supplier<T> work) {
    for (int attempt = 1; ; attempt++) {
      try {
        return attempt(work);
      } catch (RuntimeException e) {
        if (attempt == ATTEMPTS) {
          // A port of the application's may be unable to reach a light's chip.
          boolean refused = e instanceof UnsupportedOperationException && bus.hasOwnI2c();
          throw e instanceof LcdException || refused
              ? e
              : new LcdException("The display's pins failed: " + e.getMessage(), e);
        }
        bus.clock().waitFor(powerUpTime); // Its power may just have come back.
      }
    }
  }

  /** Restores the module, whether or not anything is known to be wrong. */
  public void repair() {
    persist(restore);
    count++;
    log.debug("Repair " + count + " is done");
  }

  /** As {@link #repair}, when the power may have come back only this moment. */
  public void repairAfterPowerUp() {
    bus.clock().waitFor(powerUpTime);
    repair();
  }

  /**
   * After a fault the power may return at any moment, and a start that it overtakes is partly lost.
   */
  private void oncePowered(Runnable start) {
    if (damaged && bus.canRead()) {
      // Its first instructions are not polled, so its success shows only that the module is back.
      start.run();
    } else if (damaged) {
      // An expander answers as soon as it has power, so the wait counts from its first answer.
      bus.restart();
      bus.clock().waitFor(powerUpTime);
    }
    start.run();
  }

  private <T> T attempt(Supplier<T> work) {
    return Interrupts.ignoringInterrupts(
        () -> {
          boolean done = false;
          try {
            T result = work.get();
            done = true;
            return result;
          } finally {
            damaged = !done;
          }
        });
  }

  /** Returns work that has no result as work that has one. */
  public static Supplier<Boolean> asSupplier(Runnable work) {
    return () -> {
      work.run();
      return true;
    };
  }
}
