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

  Optional<Colour> readColour() {
    return backlight.readColour();
  }

  /** Sends a change. After a fault that is left to the next restore. */
  void show(BacklightState state) {
    if (fault == null && !state.isKept()) {
      if (!isSetUp) {
        backlight.setUp();
        isSetUp = true;
      }
      backlight.show(state.shown(), Lightness.toShare(state.brightness()));
    }
  }

  /** Sets everything again. A failure of the backlight's own chip is noted, and not thrown. */
  void restore(BacklightState state, boolean withReset) {
    isSetUp = false;
    fault = null;
    try {
      if (withReset && !state.isKept()) {
        backlight.reset();
      }
      show(state);
    } catch (LcdException e) {
      if (!backlight.canFailAlone()) {
        throw e;
      }
      fault = new LcdException("The backlight does not work. " + e.getMessage(), e);
    }
  }
}
