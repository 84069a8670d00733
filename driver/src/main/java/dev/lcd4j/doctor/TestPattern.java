package dev.lcd4j.doctor;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.ControllerType;
import java.util.Arrays;
import java.util.List;

/** A screen that a person can judge, and what each way of getting it wrong means. */
final class TestPattern {
  // Both ROMs have these, and between them they move every data line.
  private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopq";

  // Slow enough for any clone, so that a wrong pattern points at the wires.
  private static final DisplayOptions SLOWLY = DisplayOptions.DEFAULT.oscillatorKilohertz(50);

  private TestPattern() {}

  static List<Finding> show(Model model, Bus bus) {
    String[] rows = new String[model.rows()];
    Arrays.setAll(rows, row -> row(row, model.columns()));
    try (Display display = Display.open(model, bus, SLOWLY)) {
      display.show(rows);
    }
    String edge = "─".repeat(model.columns());
    Finding picture =
        Finding.note(
            "A test pattern was sent. The glass should look like this:\n┌%s┐\n│%s│\n└%s┘"
                .formatted(edge, String.join("│\n│", rows), edge));
    return bus.canRead()
        ? List.of(picture, Finding.note("If it is blank or dark all the same, " + contrast(model)))
        : List.of(picture, symptoms(model, bus));
  }

  private static String row(int row, int columns) {
    StringBuilder text = new StringBuilder().append(row + 1);
    for (int column = 1; column < columns - 1; column++) {
      text.append(CHARACTERS.charAt((row * (columns - 2) + column - 1) % CHARACTERS.length()));
    }
    return text.append('|').substring(0, columns);
  }

  private static String contrast(Model model) {
    return model.controller() == ControllerType.HD66717
        ? "check the contrast setting, and that /RESET is high."
        : "turn the contrast pot from end to end.";
  }

  private static Finding symptoms(Model model, Bus bus) {
    return Finding.note(
        """
        This wiring cannot read, so the module itself was not checked. If you see:
        - nothing: check 5 V and ground, and %s
        - a row of blocks: it has power but gets no instructions. Check E, RS and that R/W is low;
          on a backpack, try the other layouts.
        - wrong letters: data lines are crossed or loose. They must be in the order %s to D7.
        - half a row, or rows out of place: it is another model. A 16x1 may be 16x1-linear.
        - this pattern, but your own text loses letters: the controller is a slow clone.
          Allow for a slower oscillator (--oscillator 100)."""
            .formatted(contrast(model), bus.signals().contains(Signal.D0) ? "D0" : "D4"));
  }
}
