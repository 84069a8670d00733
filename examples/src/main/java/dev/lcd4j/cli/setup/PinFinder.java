package dev.lcd4j.cli.setup;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.wiring.Circuit;
import dev.lcd4j.cli.wiring.PinTable;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.PinNumber;
import dev.lcd4j.internal.host.linux.HeaderUses;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Asks how a display is wired to GPIO pins, and checks that they may be used. */
record PinFinder(Machine machine, Draft draft, Dialogue dialogue) {
  void find() throws IOException {
    GpioWiring guide = Circuit.suggestedWiring(draft.model());
    Map<Option, String> open = new LinkedHashMap<>();
    Map<Signal, Integer> pins = guide.pins();
    open.put(Option.RS, String.valueOf(pins.get(Signal.RS)));
    open.put(Option.EN, String.valueOf(pins.get(Signal.E)));
    open.put(
        Option.DATA,
        Signal.DATA.stream()
            .filter(pins::containsKey)
            .map(line -> String.valueOf(pins.get(line)))
            .collect(Collectors.joining(",")));
    if (pins.containsKey(Signal.E2)) {
      open.put(Option.EN2, String.valueOf(pins.get(Signal.E2)));
    }
    if (pins.containsKey(Signal.RESET) && !draft.hasPins()) {
      open.put(Option.RESET, String.valueOf(pins.get(Signal.RESET)));
    }
    open.keySet().removeIf(draft::has);
    if (!open.isEmpty()) {
      dialogue.requireTerminal();
      boolean offer = !draft.hasPins() && !draft.has(Option.GPIO_CHIP);
      if (offer && isAsInTheGuide(guide)) {
        open.forEach(draft::put);
      } else {
        askPins(open);
      }
    }
    check((GpioWiring) draft.config().wiring().orElseThrow());
  }

  private boolean isAsInTheGuide(GpioWiring guide) {
    dialogue.print(PinTable.text(Circuit.gpio(draft.model(), guide)));
    if (!draft.has(Option.MODEL)) {
      dialogue.say(
          "A 40x4, an OLED and the Wintek are wired in other ways. For those, press Ctrl-C and run"
              + " setup with --model; \"lcd models\" lists the names.");
    }
    return dialogue.confirm("Is the display wired as in this table?");
  }

  private void askPins(Map<Option, String> open) {
    dialogue.say(
        "Give GPIO (BCM) numbers, not positions on the header. Enter alone takes the number in"
            + " brackets.");
    while (true) {
      open.forEach(
          (option, usual) ->
              draft.put(option, dialogue.ask(question(option), usual, pins -> read(option, pins))));
      try {
        draft.config();
        return;
      } catch (IllegalArgumentException e) {
        dialogue.say(String.valueOf(e.getMessage()));
      }
    }
  }

  private static String read(Option option, String pins) {
    return option == Option.DATA
        ? PinNumber.list("This", pins)
        : String.valueOf(PinNumber.one("This", pins));
  }

  private static String question(Option pin) {
    return switch (pin) {
      case RS -> "Which GPIO goes to RS?";
      case EN -> "Which GPIO goes to E?";
      case EN2 -> "Which GPIO goes to the second E?";
      case RESET -> "Which GPIO goes to /RESET?";
      default -> "Which GPIOs go to the data lines, from the lowest (D4, or D0) to D7?";
    };
  }

  private void check(GpioWiring wiring) throws IOException {
    for (Finding finding : machine.check(wiring)) {
      if (finding.kind() == Finding.Kind.FAULT) {
        throw new IOException(finding.text());
      }
    }
    if (wiring.chip().isEmpty()) {
      HeaderUses.idleHighWarning(wiring.pins()).ifPresent(dialogue::say);
    }
    if (draft.model().supply() != Supply.FIVE_VOLTS) {
      return;
    }
    boolean onPin = draft.has(Option.RW);
    dialogue.say(
        "5 V destroys a Pi's pins. A 5 V display puts that on them unless its R/W pin stays low, so"
            + (onPin ? " R/W needs a pull-down resistor." : " R/W must be wired to ground."));
    if (!onPin && dialogue.hasAsked() && !dialogue.confirm("Is R/W wired to ground?")) {
      throw new IOException(
          "No pin was driven. Switch the power off and wire R/W to ground, or name its GPIO with"
              + " --rw. Then run \"lcd setup\" again.");
    }
  }
}
