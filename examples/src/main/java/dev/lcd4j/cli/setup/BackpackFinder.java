package dev.lcd4j.cli.setup;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.internal.bus.backpack.ChipProbe;
import dev.lcd4j.internal.bus.backpack.LayoutProbe;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.host.linux.I2cScan;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Finds out what kind of display is at an address that the user has named. */
record BackpackFinder(Machine machine, Draft draft, Dialogue dialogue) {
  /** A 40x4's backpack is wired by hand, with its enables in either order. */
  static final List<BackpackLayout> TWO_ENABLES =
      List.of(
          BackpackLayout.of("rs=0,en2=1,en=2,backlight=3,d4=4,d5=5,d6=6,d7=7"),
          BackpackLayout.of("rs=0,en=1,en2=2,backlight=3,d4=4,d5=5,d6=6,d7=7"));

  private record Kind(String description, String model, String light) {}

  private static final List<Kind> AT_3E =
      List.of(
          new Kind("A Grove, Waveshare or DFRobot 16x2 with an RGB backlight.", "grove-rgb", ""),
          new Kind("A Grove 16x2 with a backlight of one colour.", "grove", ""),
          new Kind(
              "A Waveshare or DFRobot 16x2 with a backlight of one colour.",
              "grove",
              "waveshare-mono"),
          new Kind("An AQM0802, or another 8x2 with an ST7032.", "aqm0802", ""),
          new Kind("An AQM1602, or another 16x2 with an ST7032.", "aqm1602", ""),
          new Kind(
              "An ordinary display with a backpack: a small board on its back that has a contrast"
                  + " pot.",
              "",
              ""));

  /**
   * Notes the layout or the model, as far as it can be told without looking at the screen.
   *
   * @return the layouts that are left to try; none if there is no doubt
   */
  List<BackpackLayout> identify(I2cAddress place) throws IOException {
    boolean unread = place.address() == I2cScan.UNREAD;
    if (unread && !draft.hasOwnI2c() && !draft.has(Option.LAYOUT)) {
      askKind();
    }
    if (draft.hasOwnI2c()) {
      askSupply();
      return List.of();
    }
    boolean twoHalves = draft.model().addressMap().controllers() == 2;
    List<BackpackLayout> possible = twoHalves ? TWO_ENABLES : LayoutProbe.KNOWN;
    Optional<BackpackLayout> given = draft.layout();
    if (!unread) {
      LayoutProbe.Result found = machine.probe(place, given.orElse(possible.get(0)));
      if (found.layout().isPresent()) {
        accept(found.layout().get(), given);
        return List.of();
      } else if (given.isEmpty() && (!twoHalves || found.chip().isEmpty())) {
        askToGuess(found);
      }
    }
    return given.isPresent() ? List.of() : possible;
  }

  private void askKind() {
    dialogue.say(
        "Several kinds of display use 0x3E, and it is not safe to tell them apart electrically."
            + " Nothing is sent there until the kind is known.");
    List<String> choices = AT_3E.stream().map(Kind::description).toList();
    Kind kind = AT_3E.get(dialogue.choose("Which is yours?", choices));
    if (!kind.model().isEmpty()) {
      draft.put(Option.MODEL, kind.model());
    }
    if (!kind.light().isEmpty() && !draft.has(Option.LIGHT)) {
      draft.put(Option.LIGHT, kind.light());
    }
  }

  private void askSupply() {
    if (draft.needsSupply()) {
      dialogue.say(
          "This display has a voltage booster, which must be on at 3.3 V and off at 5 V. The wrong"
              + " setting can damage it, so follow the wire from its VDD pin before you answer.");
      int choice =
          dialogue.choose(
              "What does the display run on?",
              List.of("3.3 V (header pin 1 or 17 on a Pi).", "5 V (header pin 2 or 4)."));
      draft.put(Option.SUPPLY, choice == 0 ? "3.3" : "5");
    }
  }

  private void accept(BackpackLayout found, Optional<BackpackLayout> given) throws IOException {
    String answer =
        "The backpack has %s, and works with --layout %s"
            .formatted(ChipProbe.withArticle(found.expander()), found);
    if (given.isEmpty()) {
      dialogue.say(answer + ".");
      draft.put(Option.LAYOUT, found);
    } else if (found.expander() != given.get().expander()
        || !found.bits().equals(given.get().bits())) {
      throw new IOException(answer + ", not " + given.get() + ". Leave --layout out.");
    }
  }

  private void askToGuess(LayoutProbe.Result found) throws IOException {
    dialogue.say(
        found.chip().isEmpty()
            ? "The chip at that address does not answer as a backpack's, so it is probably another"
                + " device."
            : "The chip is a PCF8574, but no display answers behind it. It may be a relay board, or"
                + " a backpack whose R/W is tied to ground or whose pins are not soldered.");
    if (!dialogue.confirm("Are you sure that this is the display?")) {
      throw new IOException(
          "Nothing was saved. Run \"lcd setup\" again to choose another address.");
    }
  }
}
