package dev.lcd4j.doctor;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.controller.Light;
import dev.lcd4j.internal.chip.backlight.Backlight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A screen that a person can judge. */
final class TestPattern {
  // Every ROM has these, and between them they move every data line.
  private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopq";

  // Slow enough for any clone, so that a wrong pattern points at the wires.
  private static final DisplayOptions SLOWLY = DisplayOptions.DEFAULT.oscillatorKilohertz(50);

  private TestPattern() {}

  static List<Finding> show(Model model, Bus bus, boolean onI2c) {
    List<Finding> findings = new ArrayList<>();
    String[] rows = new String[model.rows()];
    Arrays.setAll(rows, row -> row(row, model.columns()));
    // A backlight's chip has an address of its own, which the user has not named.
    boolean backlightChip = Backlight.hasOwnChip(model.light());
    try (Display lcd =
        Display.open(backlightChip ? model.withLight(Light.NONE) : model, bus, SLOWLY)) {
      lcd.show(rows);
      if (bus.hasButtons()) {
        findings.add(buttons(lcd.buttons()));
      }
    }
    if (backlightChip) {
      findings.add(
          Finding.note(
              "The backlight has a chip at another address, which was not touched, so it may be"
                  + " dark. \"lcd backlight on\" tests it."));
    }
    String edge = "─".repeat(model.columns());
    findings.add(
        Finding.note(
            "A test pattern was sent. The screen should look like this:\n┌%s┐\n│%s│\n└%s┘"
                .formatted(edge, String.join("│\n│", rows), edge)));
    findings.add(Finding.note(Symptoms.of(model, bus, onI2c)));
    return findings;
  }

  private static Finding buttons(Set<Button> down) {
    return Finding.note(
        down.isEmpty()
            ? "No button is down. To test one, hold it and run this again."
            : "These buttons are down: " + down + ". If you hold none, look for a short circuit.");
  }

  private static String row(int row, int columns) {
    StringBuilder text = new StringBuilder().append(row + 1);
    for (int column = 1; column < columns - 1; column++) {
      text.append(CHARACTERS.charAt((row * (columns - 2) + column - 1) % CHARACTERS.length()));
    }
    return text.append('|').substring(0, columns);
  }
}
