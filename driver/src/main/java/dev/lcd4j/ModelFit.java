package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.internal.chip.backlight.Backlight;
import java.util.Set;

/** Whether a module can have a connection, and if not, why. */
final class ModelFit {
  private ModelFit() {}

  static void require(Model model, Bus bus) {
    Set<Link> links = model.features().links();
    Link given = linkOf(bus, links);
    if (!links.contains(given)) {
      throw refusal(model, howToConnect(links));
    } else if (Backlight.hasOwnChip(model.light()) && given != Link.I2C) {
      throw refusal(model, "has no backlight chip: only modules with I²C of their own have one.");
    } else if (!model.features().hasResetLine() && bus.signals().contains(Signal.RESET)) {
      throw refusal(model, "has no /RESET pin. Leave the reset pin out of the wiring.");
    }
    boolean twoControllers = model.addressMap().controllers() == 2;
    if (twoControllers != bus.signals().contains(Signal.E2)) {
      throw refusal(
          model,
          twoControllers
              ? "has two controllers. Give it a second enable pin (E2): a GPIO pin, or en2 in a"
                  + " backpack's layout."
              : "has one controller. Leave the second enable pin (E2) out of the wiring.");
    }
  }

  private static Link linkOf(Bus bus, Set<Link> possible) {
    // An application's own bus need not name its wires.
    if (bus.hasOwnI2c() || (bus.signals().isEmpty() && possible.contains(Link.I2C))) {
      return Link.I2C;
    }
    return bus.signals().contains(Signal.D0) ? Link.EIGHT_BIT : Link.FOUR_BIT;
  }

  private static String howToConnect(Set<Link> links) {
    if (links.contains(Link.I2C)) {
      return "has I²C of its own, and takes no pins and no backpack."
          + " Use --i2c 1:0x3e, or Wiring.i2c(1, 0x3e).";
    }
    return links.contains(Link.FOUR_BIT)
        ? "has no I²C of its own. Connect it to GPIO pins, or through a backpack."
        : "is 8-bit only. Connect eight data lines, D0 to D7, to GPIO pins.";
  }

  private static IllegalArgumentException refusal(Model model, String problem) {
    return new IllegalArgumentException("The " + model.description() + " " + problem);
  }
}
