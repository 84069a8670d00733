package dev.lcd4j.cli.state;

import dev.lcd4j.bus.Colour;
import java.util.List;
import java.util.Optional;

/**
 * What a run left on a display, and cannot be read back from it.
 *
 * @param serial one more than that of the state before; a Pi's clock is no guide to their order
 * @param snapshot the display's own, or empty if the text is not known
 * @param colour what the light shows when it is on
 */
public record State(long serial, String snapshot, Colour colour) {
  public static final State UNKNOWN = new State(0, "", Colour.WHITE);

  private static final String END = "end";

  public State withSnapshot(String changed) {
    return new State(serial + 1, changed, colour);
  }

  /** Black is off, and leaves the colour for the next time that the light is on. */
  public State withColour(Colour changed) {
    return new State(serial + 1, snapshot, changed.equals(Colour.BLACK) ? colour : changed);
  }

  String toText() {
    return String.join("\n", Long.toString(serial), snapshot, colour.toString(), END);
  }

  static Optional<State> parse(String text) {
    List<String> lines = text.lines().toList();
    boolean sound =
        lines.size() == 4
            && lines.get(0).matches("\\d{1,18}")
            && lines.get(2).matches("\\p{XDigit}{6}")
            && lines.get(3).equals(END);
    return sound
        ? Optional.of(
            new State(Long.parseLong(lines.get(0)), lines.get(1), Colour.of(lines.get(2))))
        : Optional.empty();
  }
}
