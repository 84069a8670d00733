package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.internal.bus.Causes;
import dev.lcd4j.internal.bus.Interrupts;
import dev.lcd4j.internal.bus.SetUpException;
import dev.lcd4j.internal.bus.WrongChipException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on the bus, and brings the module back whenever that work fails.
 *
 * <p>A power cut shows as a failure: an I²C chip does not answer or has lost its outputs, or {@link
 * CheckedChip} reads a wrong address. The {@link #attempt} that meets it only notes that the module
 * needs restoring. The next attempt waits for the power to settle, and has the {@link Painter} send
 * everything again. A write-only module on GPIO pins shows nothing, so only a regular repair helps.
 */
public final class Recovery {
  static final Runnable NO_WORK = () -> {};

  private static final int ATTEMPTS = 3;

  /** What must be done to the module before it can take ordinary work. */
  private enum Needs {
    /** To be initialised without clearing the screen. */
    TAKE_OVER,
    START,
    /** To be sent everything again, without a blink. */
    RESTORE,
    NOTHING
  }

  private enum BusState {
    NOT_YET_OPEN,
    OPEN,
    CLOSED
  }

  private final Bus bus;
  private final Timing timing;
  private final Painter painter;
  private BusState busState = BusState.NOT_YET_OPEN;
  private Needs needs;
  private @Nullable LcdException fault;
  private final AtomicBoolean startRequested = new AtomicBoolean();
  private final AtomicLong repairs = new AtomicLong();

  public Recovery(Bus bus, Timing timing, Painter painter, boolean keepsScreen) {
    this.bus = bus;
    this.timing = timing;
    this.painter = painter;
    needs = keepsScreen ? Needs.TAKE_OVER : Needs.START;
  }

  /** Returns why the last attempt failed, or null if it worked. */
  @Nullable LcdException fault() {
    return fault;
  }

  BacklightPainter backlight() {
    return painter.backlight();
  }

  long repairs() {
    return repairs.get();
  }

  /** Makes the next attempt restore the module, even if nothing is known to be wrong. */
  void requestRestore() {
    needs = needs == Needs.NOTHING ? Needs.RESTORE : needs;
  }

  /** Makes the next attempt start the module afresh. It may be called during an attempt. */
  void requestStart() {
    startRequested.set(true);
  }

  /** Opens the bus and starts the module. The backlight must work too. */
  void open(Content content) {
    for (int attempt = 1; ; attempt++) {
      retry(content, NO_WORK);
      backlight().throwIfFailed(attempt == ATTEMPTS);
      if (backlight().fault() == null) {
        return;
      }
      requestRestore();
      awaitPower();
    }
  }

  /** Returns whether a failed open may be cured by plugging the module in. */
  boolean mayBeUnplugged(LcdException failure) {
    return !hostRefused(failure) && !Causes.include(failure, WrongChipException.class);
  }

  /** Returns whether the system withheld the pins or the device, which no retry can change. */
  private boolean hostRefused(RuntimeException failure) {
    return busState != BusState.OPEN && !Causes.include(failure, SetUpException.class);
  }

  /** Makes a few attempts, and throws what ended the last. */
  void retry(Content content, Runnable work) {
    for (int attempt = 1; ; attempt++) {
      try {
        attempt(content, work);
        return;
      } catch (LcdException e) {
        if (hostRefused(e) || attempt == ATTEMPTS) {
          throw e;
        }
        awaitPower(); // It may just have come back.
      }
    }
  }

  /** Brings the module back if it needs that, and does the work, once. */
  void attempt(Content content, Runnable work) {
    Interrupts.ignoringInterrupts(
        () -> {
          try {
            prepare(content);
            work.run();
            if (needs == Needs.RESTORE) {
              repairs.incrementAndGet();
            }
            needs = Needs.NOTHING;
            fault = null;
          } catch (Exception | Error e) {
            requestRestore();
            fault = asFault(e);
            if (e instanceof Exception && busState != BusState.NOT_YET_OPEN) {
              throw fault; // An application's pins may throw anything, even a checked exception.
            }
            throw e;
          }
        });
  }

  /** Sends what has changed since an attempt with an earlier copy of the content. */
  void catchUp(Content earlier, Content content) {
    attempt(content, () -> painter.catchUp(earlier, content));
  }

  private void prepare(Content content) {
    if (busState == BusState.NOT_YET_OPEN) {
      openBus(content.backlight());
    }
    if (startRequested.getAndSet(false)) {
      needs = Needs.START;
    }
    if (fault != null || backlightHasReturned(content)) {
      requestRestore();
      // A start is partly lost if the power returns in the middle of it. So first see that the
      // module is there, and count the wait for its power from then.
      if (bus.canRead()) {
        sendWhatItNeeds(content); // This waits, and fails unless the module answers.
      } else {
        bus.restart();
        awaitPower();
      }
    }
    sendWhatItNeeds(content);
  }

  /** Tries a failed backlight. If it answers, the whole module may have been without power. */
  private boolean backlightHasReturned(Content content) {
    if (needs != Needs.NOTHING || backlight().fault() == null) {
      return false;
    }
    backlight().restore(content.backlight(), false);
    return backlight().fault() == null;
  }

  private void openBus(BacklightState backlight) {
    boolean white = backlight.shown().equals(Colour.WHITE);
    // A colour follows later, and white would flash until then.
    if (backlight.isKept() || !(white || backlight.shown().equals(Colour.BLACK))) {
      bus.openKeepingLight(timing);
    } else {
      bus.open(timing, white);
    }
    busState = BusState.OPEN;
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

  /** Closes the bus, unless it never opened: it may then belong to another display. */
  void closeBus() {
    boolean interrupted = Thread.interrupted(); // Some pins and ports give up when they see it.
    try {
      if (busState == BusState.OPEN) {
        busState = BusState.CLOSED;
        bus.close();
      }
    } finally {
      Interrupts.restore(interrupted);
    }
  }

  private static LcdException asFault(Throwable thrown) {
    return thrown instanceof LcdException fault
        ? fault
        : new LcdException("The display's pins failed: " + thrown.getMessage(), thrown);
  }
}
