package dev.lcd4j.bus;

import java.time.Instant;
import java.util.Optional;

/**
 * Whether a display is working, and if not, what is wrong. A write-only module on GPIO pins cannot
 * report anything, so it always counts as working.
 *
 * @param fault what went wrong last, or empty if the display is working
 * @param since when the display started working, or when this fault began, by the computer's own
 *     clock even on the mock
 */
public record Health(Optional<LcdException> fault, Instant since) {
  /** {@return whether there is no fault} */
  public boolean isWorking() {
    return fault.isEmpty();
  }

  /** {@return a sentence for a log} */
  @Override
  public String toString() {
    return fault
        .map(e -> "Not working since " + since + ": " + e.getMessage())
        .orElse("Working since " + since + ".");
  }
}
