package dev.lcd4j.doctor;

import static dev.lcd4j.internal.bus.backpack.ChipProbe.withArticle;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import dev.lcd4j.internal.bus.backpack.LayoutProbe;
import java.util.List;
import java.util.Optional;

/** Compares a backpack's layout with the one that it answers to. */
final class ExpanderCheck {
  private static final String UNKNOWN_CHIP =
      "The chip does not answer as a backpack's. It may be another device, or have a short"
          + " circuit.";
  private static final String NO_MODULE =
      "No module answers behind the chip, so the layout was not checked. Its R/W may be on ground,"
          + " a joint may be unsoldered, or this may be another device with that chip.";

  private ExpanderCheck() {}

  static List<Finding> run(BackpackBus bus) {
    BackpackLayout given = bus.layout();
    LayoutProbe.Result found = LayoutProbe.run(bus.port(), given, bus.clock());
    Expander chip = found.chip().orElse(null);
    if (chip == null) {
      return List.of(Finding.note(UNKNOWN_CHIP));
    }
    String answer = "The backpack's chip answers as " + withArticle(chip);
    if (chip != given.expander()) {
      return List.of(
          Finding.fault(
              "%s, but the layout %s is for %s.\n%s"
                  .formatted(
                      answer,
                      given,
                      withArticle(given.expander()),
                      cure(found.layout().orElse(BackpackLayout.YWROBOT)))));
    }
    Finding right = Finding.pass(answer + ", which matches the layout.");
    return chip == Expander.PCF8574 && given.bits().containsKey(Signal.RW)
        ? List.of(right, judge(found.layout(), given))
        : List.of(right);
  }

  private static Finding judge(Optional<BackpackLayout> answering, BackpackLayout given) {
    BackpackLayout found = answering.orElse(null);
    if (found == null) {
      return Finding.note(NO_MODULE);
    } else if (found.equals(given)) {
      return Finding.pass("The module answers through the layout " + given + ".");
    } else if (!found.bits().equals(given.bits())) {
      return Finding.fault(
          "The module answers through the layout %s, not %s.\n%s"
              .formatted(found, given, cure(found)));
    } else if (found.backlightPolarity() == Polarity.ACTIVE_HIGH) {
      return Finding.fault(
          "A high switches this backpack's backlight on, but the layout %s uses a low.\n%s"
              .formatted(given, cure(found)));
    }
    // Boards with a FET, or with a pull-up on the transistor's base, read the same.
    return Finding.note(
        "The module answers, but a low seems to switch its backlight on. If it is off now, give "
            + option(found));
  }

  private static String cure(BackpackLayout layout) {
    return layout.equals(BackpackLayout.YWROBOT)
        ? "Leave out --layout, or give --layout ywrobot"
        : "Give " + option(layout);
  }

  // A shell would take the ! of a custom layout for its history.
  private static String option(BackpackLayout layout) {
    return "--layout " + (layout.toString().contains("!") ? "'" + layout + "'" : layout);
  }
}
