package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.Interrupts;
import org.jspecify.annotations.Nullable;

/** Runs work on the bus, and restores the module whenever that work fails. */
final class Recovery {
  private static final int ATTEMPTS = 3;

  /** What must be done to the module before it can take ordinary work. */
  enum Needs {
    TAKE_OVER,
    START,
    RESTORE,
    NOTHING
  }

  private final Bus bus;
  private final Painter painter;
  private final Log log;
  private Needs needs = Needs.NOTHING;
  // Why the last attempt failed, or null if it worked.
  private @Nullable LcdException fault;
  private volatile long repairs;

  Recovery(Bus bus, Painter painter, Log log) {
    this.bus = bus;
    this.painter = painter;
    this.log = log;
  }

  long repairs() {
    return repairs;
  }

  /** Does some work. If that fails, it restores the module and does the work again. */
  void withRepair(Content content, Runnable work) {
    if (fault == null) {
      try {
        attempt(content, work);
        return;
      } catch (RuntimeException e) {
        log.fault("Repairing the display", e);
      }
    }
    retry(content, work);
  }

  /** Starts or restores the module, whether or not anything is known to be wrong. */
  void bringUp(Needs step, Content content) {
    needs = step;
    retry(content, () -> {});
  }

  private void retry(Content content, Runnable work) {
    for (int attempt = 1; ; attempt++) {
      try {
        attempt(content, work);
        return;
      } catch (RuntimeException e) {
        if (attempt == ATTEMPTS) {
          // A port of the application's may be unable to reach a backlight's chip.
          throw e instanceof UnsupportedOperationException && bus.hasOwnI2c() ? e : asFault(e);
        }
        awaitPower(); // It may just have come back.
      }
    }
  }

  private void attempt(Content content, Runnable work) {
    Interrupts.ignoringInterrupts(
        () -> {
          try {
            prepare(content);
            work.run();
            repairs += needs == Needs.RESTORE ? 1 : 0;
            needs = Needs.NOTHING;
            fault = null;
          } catch (RuntimeException | Error e) {
            needs = needs == Needs.NOTHING ? Needs.RESTORE : needs;
            fault = asFault(e);
            throw e;
          }
        });
  }

  /** After a fault the power may return in the middle of a start, which is then partly lost. */
  private void prepare(Content content) {
    if (fault != null && bus.canRead()) {
      // Its first instructions are not polled, so its success shows only that the module is back.
      sendWhatItNeeds(content);
    } else if (fault != null) {
      // An expander answers as soon as it has power, so the wait counts from its first answer.
      bus.restart();
      awaitPower();
    }
    sendWhatItNeeds(content);
  }

  private void sendWhatItNeeds(Content content) {
    switch (needs) {
      case TAKE_OVER -> painter.takeOver(content);
      case START -> painter.start(content);
      case RESTORE -> painter.restore(content);
      case NOTHING -> {}
    }
  }

  void awaitPower() {
    bus.clock().waitFor(painter.powerUpTime());
  }

  private static LcdException asFault(Throwable thrown) {
    return thrown instanceof LcdException fault
        ? fault
        : new LcdException("The display's pins failed: " + thrown.getMessage(), thrown);
  }
}
