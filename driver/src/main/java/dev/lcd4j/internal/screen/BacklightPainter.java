package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.chip.backlight.Lightness;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets the backlight. One with a chip of its own can fail while the text goes on working. */
final class BacklightPainter {
  private final Backlight backlight;
  private boolean isSetUp;
  private @Nullable LcdException fault;

  BacklightPainter(Backlight backlight) {
    this.backlight = backlight;
  }

  /** Returns why the last restore failed, or null. */
  @Nullable LcdException fault() {
    return fault;
  }

  /** Throws if the wiring cannot reach the backlight, and if asked also for any other fault. */
  void throwIfFailed(boolean forAnyFault) {
    if (fault != null && fault.getCause() instanceof UnsupportedOperationException unreachable) {
      throw unreachable;
    } else if (fault != null && forAnyFault) {
      throw fault;
    }
  }

  Optional<Colour> readColour() {
    try {
      return backlight.readColour();
    } catch (UnsupportedOperationException unreachable) {
      return Optional.empty();
    }
  }

  /** Sends a change. After a fault that is left to the next restore. */
  void show(BacklightState state) {
    try {
      if (fault == null) {
        send(state, false);
      }
    } catch (UnsupportedOperationException unreachable) {
      noteFault(unreachable); // A repair of the whole module would not help.
    }
  }

  /** Sets everything again. A failure of the backlight's own chip is noted, and not thrown. */
  void restore(BacklightState state, boolean withReset) {
    isSetUp = false;
    fault = null;
    try {
      send(state, withReset);
    } catch (LcdException | UnsupportedOperationException e) {
      noteFault(e);
    }
  }

  private void send(BacklightState state, boolean withReset) {
    if (state.isKept()) {
      return;
    }
    if (withReset) {
      backlight.reset();
    }
    if (!isSetUp) {
      backlight.setUp();
      isSetUp = true;
    }
    backlight.show(state.shown(), Lightness.toShare(state.brightness()));
  }

  private void noteFault(RuntimeException failure) {
    if (!backlight.canFailAlone()) {
      throw failure;
    }
    fault = new LcdException("The backlight does not work. " + failure.getMessage(), failure);
  }
}
