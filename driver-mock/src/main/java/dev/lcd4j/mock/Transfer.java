package dev.lcd4j.mock;

import java.time.Duration;
import java.util.Locale;

/**
 * A byte as a controller understood it. Reads of the status are left out.
 *
 * @param time when it ended, from the start of the simulation or the recording
 * @param controller 0, or 1 for a 40x4's lower half
 * @param kind what it was
 * @param value the byte
 * @param meaning what the controller made of it, such as "clear" or "DDRAM address"
 */
public record Transfer(Duration time, int controller, Kind kind, int value, String meaning) {
  /** The kinds of transfer. */
  public enum Kind {
    /** An instruction was written. */
    INSTRUCTION,
    /** Data was written. */
    WRITE,
    /** Data was read. */
    READ
  }

  /** {@return a line of the decoded log} */
  @Override
  public String toString() {
    boolean text = kind != Kind.INSTRUCTION && value >= ' ' && value < 0x7E && value != '\\';
    return String.format(
        Locale.ROOT,
        "%11.4f ms  %-2s %-11s %02X  %s%s",
        time.toNanos() / 1e6,
        controller == 0 ? "E" : "E2",
        kind.name().toLowerCase(Locale.ROOT),
        value,
        meaning,
        text && meaning.equals("DDRAM") ? " '" + (char) value + "'" : "");
  }
}
