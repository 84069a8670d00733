package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.ControllerType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a reader must know beside the wires. */
final class Notes {
  static final String READING_DANGER =
      "DANGER: 5 V destroys a Pi's pins. In this circuit the module drives its data lines at 5 V."
          + " Never use the busy flag without the transceiver, or with its supplies mixed up.";
  static final String BACKPACK_DANGER =
      "DANGER: 5 V destroys a Pi's pins. Many backpacks pull SDA and SCL up to 5 V, so put the"
          + " level shifter between them and the Pi, with its LV side to the Pi.";

  private static final String NOT_BUILT =
      "This circuit is inferred, not built. Check it against your parts, and wire it with the"
          + " power off.";

  private static final List<Sharer> SHARERS =
      List.of(
          new Sharer("a HAT's ID memory", Set.of(0, 1)),
          new Sharer("I²C", Set.of(2, 3)),
          new Sharer("SPI", Set.of(7, 8, 9, 10, 11)),
          new Sharer("the UART", Set.of(14, 15)));

  // Pulled up on the board (I²C), or driven high when idle (SPI's selects, the UART's TXD).
  private static final Set<Integer> IDLE_HIGH = Set.of(2, 3, 7, 8, 14);

  private record Sharer(String name, Set<Integer> pins) {}

  private Notes() {}

  static List<String> gpio(Model model, GpioWiring wiring) {
    List<String> notes = new ArrayList<>();
    Map<Signal, Integer> pins = wiring.pins();
    for (Signal signal : List.of(Signal.RW, Signal.E, Signal.E2)) {
      Integer bcm = pins.get(signal);
      if (bcm != null && IDLE_HIGH.contains(bcm)) {
        notes.add(
            "Move %s off GPIO %d: the Pi can hold that pin high in spite of the pull-down."
                .formatted(signal.label(), bcm));
      }
    }
    notes.addAll(model.cautions());
    if (model.controller() != ControllerType.HD66717) {
      if (!wiring.usesBusyFlag()) {
        notes.add(keepRwLow(pins.containsKey(Signal.RW)));
      }
      if (model.addressMap().controllers() == 2) {
        notes.add(
            "These are the usual pin numbers of an 18-pin module (reported): check yours."
                + " E is often marked E1, and pin 16 is unconnected.");
      }
    }
    SHARERS.forEach(sharer -> noteSharing(sharer, pins, notes));
    notes.add(NOT_BUILT);
    return notes;
  }

  private static String keepRwLow(boolean onPin) {
    return onPin
        ? "If R/W ever goes high, the module can put 5 V on the Pi. Do not leave out its"
            + " pull-down; R/W on ground is safer still."
        : "R/W must be on ground. Left open it floats high, and the module puts 5 V on the Pi.";
  }

  private static void noteSharing(Sharer sharer, Map<Signal, Integer> pins, List<String> notes) {
    String shared =
        pins.entrySet().stream()
            .filter(entry -> sharer.pins().contains(entry.getValue()))
            .map(entry -> "GPIO " + entry.getValue() + " (" + entry.getKey().label() + ")")
            .collect(Collectors.joining(", "));
    if (!shared.isEmpty()) {
      notes.add("Shared with " + sharer.name() + ", which must not be in use: " + shared + ".");
    }
  }

  static List<String> backpack(Model model, BackpackLayout layout, int bus) {
    List<String> notes = new ArrayList<>(model.cautions());
    if (!BackpackWires.hasFixedPins(bus)) {
      notes.add(
          "The pins of I²C bus %d depend on the Pi and its config.txt. The pinctrl command lists them."
              .formatted(bus));
    }
    notes.add(
        "The backpack has the contrast pot, and feeds the LED through its pins 15 and 16. Leave"
            + " those two off a module on which they are something else.");
    notes.add("On the backpack: " + portBits(layout) + ".");
    notes.add(NOT_BUILT);
    return notes;
  }

  private static String portBits(BackpackLayout layout) {
    String level = layout.backlightPolarity() == Polarity.ACTIVE_HIGH ? "high" : "low";
    return layout.bits().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(
            entry ->
                "P%d is %s"
                    .formatted(
                        entry.getValue(),
                        entry.getKey() == Signal.BACKLIGHT
                            ? "the backlight (" + level + " is on)"
                            : entry.getKey().label()))
        .collect(Collectors.joining(", "));
  }
}
