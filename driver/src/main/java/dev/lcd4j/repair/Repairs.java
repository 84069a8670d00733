package dev.lcd4j.repair;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.controller.Controller;
import java.time.Duration;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs work on the bus, and restores the module whenever that work fails. */
public final class Repairs {
  private static final Logger LOG = LoggerFactory.getLogger("dev.lcd4j.Display");
  private static final int ATTEMPTS = 3;
  private static final Duration QUIET_TIME = Duration.ofMinutes(1);

  private final Runnable restore;
  private final Clock clock;
  private boolean damaged;
  private long count;
  private long unreported;
  private long quietUntil = Long.MIN_VALUE;

  public Repairs(Runnable restore, Clock clock) {
    this.restore = restore;
    this.clock = clock;
  }

  public long count() {
    return count;
  }

  /** Does some work that can be done again, after a repair if need be. */
  public <T> T guard(Supplier<T> work) {
    if (!damaged) {
      try {
        return attempt(work);
      } catch (RuntimeException e) {
        warn("Repairing the display", e);
      }
    }
    T result =
        persist(
            () -> {
              restore.run();
              return work.get();
            });
    count++;
    return result;
  }

  public void guard(Runnable work) {
    guard(asSupplier(work));
  }

  /** Does some work that itself copes with a module in any state. */
  public void persist(Runnable work) {
    persist(asSupplier(work));
  }

  private <T> T persist(Supplier<T> work) {
    for (int attempt = 1; ; attempt++) {
      try {
        return attempt(work);
      } catch (RuntimeException e) {
        if (attempt == ATTEMPTS) {
          throw e instanceof LcdException
              ? e
              : new LcdException("The display's pins failed: " + e.getMessage(), e);
        }
        LOG.debug("Trying the module again", e);
        clock.waitFor(Controller.POWER_UP); // Its power may just have come back.
      }
    }
  }

  /** Restores the module, whether or not anything is known to be wrong. */
  public void repair() {
    persist(restore);
    count++;
    LOG.debug("Repair {} is done", count);
  }

  /** Repairs where there is no caller to throw to. */
  public void repairOrLog() {
    try {
      repair();
    } catch (LcdException e) {
      warn("Cannot repair the display", e);
    }
  }

  private <T> T attempt(Supplier<T> work) {
    damaged = true; // It stays so whatever is thrown.
    T result = work.get();
    damaged = false;
    return result;
  }

  private void warn(String what, RuntimeException cause) {
    if (clock.now() < quietUntil) {
      unreported++;
      return;
    }
    String others = unreported == 0 ? "" : " (and " + unreported + " times since the last warning)";
    LOG.warn("{}{}: {}", what, others, cause.getMessage());
    unreported = 0;
    quietUntil = clock.now() + QUIET_TIME.toNanos();
  }

  private static Supplier<Boolean> asSupplier(Runnable work) {
    return () -> {
      work.run();
      return true;
    };
  }
}
