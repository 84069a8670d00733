package dev.lcd4j.doctor;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Features;
import dev.lcd4j.controller.Supply;
import java.util.ArrayList;
import java.util.List;

/** What each way of getting the test pattern wrong means, on this module and this wiring. */
final class Symptoms {
  private Symptoms() {}

  static String of(Model model, Bus bus, boolean onI2c) {
    if (bus.canRead()) {
      return "If it is blank or dark all the same, " + visibility(model);
    }
    List<String> lines = new ArrayList<>();
    lines.add("This wiring cannot read, so the module itself was not checked. If you see:");
    lines.add("- nothing: " + visibility(model));
    if (bus.hasOwnI2c()) {
      lines.add("- missing letters: the I²C bus is faster than assumed. Give --i2c-speed 1000.");
    } else {
      lines.addAll(ofWires(model, bus, onI2c));
    }
    lines.add("- half a row, or rows out of place: it is another model. See \"lcd models\".");
    lines.add("- this pattern, but your own text loses letters: the controller is a slow clone.");
    lines.add("  Allow for a slower oscillator (--oscillator 100).");
    return String.join("\n", lines);
  }

  private static List<String> ofWires(Model model, Bus bus, boolean backpack) {
    String lowest = bus.signals().contains(Signal.D0) ? "D0" : "D4";
    return List.of(
        "- %s: it has power but gets no instructions. %s"
            .formatted(
                model.features().hasContrastPot() ? "a row of blocks" : "nothing, or old text",
                backpack
                    ? "\"lcd setup\" finds the --layout."
                    : "Check E, RS and that R/W is low."),
        backpack
            ? "- wrong letters: check the backpack's solder joints."
            : "- wrong letters: data lines are crossed or loose. They must be in the order %s to D7."
                .formatted(lowest));
  }

  private static String visibility(Model model) {
    Features features = model.features();
    String supply = model.supply() == Supply.FIVE_VOLTS ? "5 V" : "3.3 V";
    return "check ground and "
        + supply
        + (features.hasResetLine() ? ", and that /RESET is high." : ".")
        + (features.hasContrastPot() ? " Turn the contrast pot from end to end." : "")
        + (features.maxContrast().isPresent() ? " Try \"lcd show\" with another --contrast." : "");
  }
}
