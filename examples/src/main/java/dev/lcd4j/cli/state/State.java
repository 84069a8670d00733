package dev.lcd4j.cli.state;

import dev.lcd4j.bus.Colour;
import java.util.List;
import java.util.Optional;

/**
 * What a run left on a display, and cannot be read back from it.
 *
 * @param serial one more than that of the state before; a Pi's clock is no guide to their order
 * @param snapshot the display's own, or empty if the text is not known
 */
public record State(long serial, String snapshot, BacklightState light) {
  public static final State UNKNOWN = new State(0, "", BacklightState.USUAL);

  private static final String END = "end";

  public State withSnapshot(String changed) {
    return new State(serial + 1, changed, light);
  }

  public State withBacklight(BacklightState changed) {
    return new State(serial + 1, snapshot, changed);
  }

  String toText() {
    String level = (light.on() ? " on " : " off ") + light.percent();
    return String.join("\n", Long.toString(serial), snapshot, light.colour() + level, END);
  }

  // Version 1.1.0 wrote the colour alone.
  static Optional<State> parse(String text) {
    List<String> lines = text.lines().toList();
    boolean sound =
        lines.size() == 4
            && lines.get(0).matches("\\d{1,18}")
            && lines.get(2).matches("\\p{XDigit}{6}( (on|off) (100|[1-9]\\d?))?")
            && lines.get(3).equals(END);
    if (!sound) {
      return Optional.empty();
    }
    String[] words = (lines.get(2) + " on 100").split(" ", -1);
    BacklightState light =
        new BacklightState(words[1].equals("on"), Colour.of(words[0]), Integer.parseInt(words[2]));
    return Optional.of(new State(Long.parseLong(lines.get(0)), lines.get(1), light));
  }
}
