package dev.lcd4j.cli.setup;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.internal.config.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Shows a word, and leads through the usual causes until the user can read it. */
record TextCheck(Viewer viewer, Draft draft, Dialogue dialogue) {
  private enum Sight {
    TEXT("The word Hello, once or more."),
    NOTHING("Nothing, or only a faint trace."),
    DARK("Dark boxes in every row."),
    BOXES("Dark boxes in only half of the screen, such as the top row."),
    GARBAGE("Wrong letters."),
    STOP("I want to stop here.");

    final String words;

    Sight(String words) {
      this.words = words;
    }
  }

  // Three steps, each a tenth of the range, stay within the controllers' drive limits.
  private static final int CONTRAST_STEPS = 3;

  /** Returns once the text can be read. Each of some layouts is tried in turn. */
  void run(List<BackpackLayout> layouts) throws IOException {
    List<Sight> seen = new ArrayList<>();
    while (true) {
      if (!layouts.isEmpty()) {
        draft.put(Option.LAYOUT, layouts.get(seen.size() % layouts.size()));
      }
      greet();
      List<String> choices = Stream.of(Sight.values()).map(sight -> sight.words).toList();
      Sight sight = Sight.values()[dialogue.choose("What does the screen show?", choices)];
      if (sight == Sight.TEXT) {
        return;
      } else if (sight == Sight.STOP) {
        throw new IOException("Nothing was saved. \"lcd doctor\" has more checks for the wiring.");
      }
      seen.add(sight);
      boolean moreLayouts = seen.size() < layouts.size() && sight != Sight.DARK;
      dialogue.say(
          (moreLayouts && seen.size() > 1 ? "" : advice(sight, seen) + " ")
              + (layouts.isEmpty()
                  ? "The word is being sent again."
                  : "Another layout is being tried."));
    }
  }

  /** Until the size is known, every cell of the controller is written. */
  void greet() {
    Model model = draft.has(Option.MODEL) ? draft.model() : SizeFinder.everyCell(draft.model());
    String row = "Hello   ".repeat(model.columns()).substring(0, model.columns());
    viewer.show(model, Collections.nCopies(model.rows(), row));
  }

  private String advice(Sight sight, List<Sight> seen) {
    Model model = draft.model();
    boolean contrast = sight == Sight.NOTHING || sight == Sight.DARK;
    if (contrast && model.features().maxContrast().isPresent() && adjustContrast(seen)) {
      return "The contrast is now " + draft.text(Option.CONTRAST).orElseThrow() + ".";
    } else if (contrast
        && model.features().hasContrastPot()
        && (sight == Sight.DARK || Collections.frequency(seen, sight) == 1)) {
      return "That is nearly always the contrast. Turn the contrast pot slowly from end to end,"
          + " until letters appear."
          + (draft.has(Option.I2C)
              ? " It is the small, often blue, trimmer on the backpack, and needs a screwdriver."
              : " Its middle pin goes to the display's pin 3 (Vo), its ends to 5 V and ground.");
    }
    return contrast ? power(model) : wires(sight);
  }

  private boolean adjustContrast(List<Sight> seen) {
    int steps =
        Collections.frequency(seen, Sight.NOTHING) - Collections.frequency(seen, Sight.DARK);
    if (Math.abs(steps) > CONTRAST_STEPS) {
      return false;
    }
    Model model = draft.model();
    int most = model.features().maxContrast().orElseThrow();
    // These are the driver's own defaults.
    int usual = !draft.hasOwnI2c() ? most : model.supply() == Supply.FIVE_VOLTS ? 9 : 32;
    draft.put(Option.CONTRAST, Math.max(0, Math.min(most, usual + steps * (most + 5) / 10)));
    return true;
  }

  private String power(Model model) {
    return "Check the display's ground and supply, with the power off. Most displays need 5 V, and"
        + " stay blank on 3.3 V even though their backlight glows."
        + (draft.has(Option.LAYOUT)
            ? " If the backlight is dark, check that the backpack's jumper is in place."
            : "")
        + (model.cautions().isEmpty() ? "" : " " + String.join(" ", model.cautions()))
        + (draft.has(Option.MODEL)
            ? ""
            : " For an OLED, run setup with --model; see \"lcd models\".");
  }

  private String wires(Sight sight) {
    if (draft.hasOwnI2c()) {
      return "It may be another kind of display. Check its part number, and run setup again.";
    } else if (draft.has(Option.I2C)) {
      return "Not all of the signals reach the display. Check that all 16 pins of the"
          + " backpack are soldered, and that no two of them touch.";
    }
    return sight == Sight.BOXES
        ? "The display has power, but gets no instructions. Check RS and E, that R/W is on ground,"
            + " and that the numbers are GPIO numbers and not positions on the header."
        : "Data lines are crossed or loose. Check their order, from D4 (the display's pin 11) to D7"
            + " (pin 14).";
  }
}
