package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a reader must know beside the wires. */
final class Notes {
  static final String DANGER = "DANGER: 5 V destroys a Pi's pins. ";
  private static final String READING_DANGER =
      DANGER
          + "In this circuit the module drives its data lines at 5 V. Never use the busy "
          + "flag without the transceiver chip, and check that each of its supply pins has "
          + "the right voltage.";
  private static final String PULL_UP_DANGER =
      DANGER
          + "Many boards have resistors that pull SDA and SCL up to 5 V, so put a level "
          + "shifter between the board and the Pi. Its low-voltage (LV) side goes to the "
          + "Pi.";
  private static final String SUPPLY_DANGER =
      DANGER
          + "This circuit has no level shifter, so the module must run on 3.3 V. To see the"
          + " circuit for 5 V, run \"lcd wiring\" with --supply 5.";

  static final String NOT_BUILT =
      "This circuit is inferred from datasheets and has not been built. Check it "
          + "against your parts, and wire it with the power off.";

  private Notes() {}

  /** Returns nothing for a circuit that is drawn for 5 V, and in which that never faces the Pi. */
  static String gpioDanger(Model model, GpioWiring wiring, boolean buffered) {
    if (model.supply() == Supply.THREE_VOLTS) {
      return SUPPLY_DANGER;
    }
    if (wiring.usesBusyFlag()) {
      return READING_DANGER;
    }
    return buffered ? "" : DANGER + keepRwLow(wiring.pins().containsKey(Signal.RW));
  }

  static String i2cDanger(Supply supply) {
    return supply == Supply.THREE_VOLTS ? SUPPLY_DANGER : PULL_UP_DANGER;
  }

  static List<String> gpio(Model model, GpioWiring wiring, boolean buffered) {
    List<String> notes = new ArrayList<>(model.cautions());
    boolean fiveVolts = model.supply() == Supply.FIVE_VOLTS;
    if (!buffered && fiveVolts) {
      notes.add(
          "The Pi's 3.3 V is enough for an HD44780, but many modules have an ST7066U, "
              + "which needs 3.5 V for a logic high (reported). If text is wrong or missing, "
              + "run \"lcd wiring\" with --buffered to see a circuit that cures it.");
    } else if (!fiveVolts && model.features().hasContrastPot()) {
      notes.add(
          "The module must be made for 3.3 V. On a 5 V module, the text would stay "
              + "invisible at every setting of the contrast pot.");
    }
    if (wiring.pins().containsKey(Signal.BACKLIGHT)) {
      notes.add(
          "The backlight may change when your program ends. A mainline Linux kernel then "
              + "releases the pin, and the resistor on Q1's gate decides whether the backlight "
              + "is on.");
    }
    if (model.addressMap().controllers() == 2) {
      notes.add(
          "These are the usual pin numbers of a module with 18 pins (reported), so check "
              + "them against yours. E is often marked E1, and pin 16 is not connected.");
    }
    notes.add(NOT_BUILT);
    return notes;
  }

  private static String keepRwLow(boolean onPin) {
    return onPin
        ? "If R/W ever goes high, the module can put 5 V on the Pi. Do not leave out its "
            + "pull-down resistor. It is safer still to connect R/W to ground."
        : "R/W must be connected to ground. If it is left unconnected, it goes high and "
            + "the module puts 5 V on the Pi.";
  }

  static List<String> backpack(Model model, BackpackLayout layout, int bus) {
    List<String> notes = new ArrayList<>();
    if (layout.expander() != Expander.PCF8574 && model.supply() == Supply.FIVE_VOLTS) {
      notes.add(
          "On 5 V, the board's "
              + layout.expander()
              + " chip needs 4 V for a logic high on SDA and SCL. The level shifter provides "
              + "that.");
    }
    if (layout.expander() == Expander.MCP23017) {
      notes.add(
          "The plate is made to plug straight onto the Pi, but that is outside its chip's"
              + " specification.");
      notes.add(
          "The table gives the pins of the plate's socket, which are numbered like the "
              + "Pi's header. Seen from below, the socket is the header's mirror image.");
    } else {
      if (model.features().hasContrastPot()) {
        notes.add(
            "The contrast pot is on the backpack. The backpack also powers the backlight, "
                + "through pins 15 and 16. If your module uses those two pins for something else,"
                + " do not connect them.");
      }
      if (layout.expander() == Expander.MCP23008) {
        notes.add(
            "On this backpack, SDA is marked DAT, SCL is marked CLK, and VCC is marked 5V "
                + "or VIN. Leave LAT unconnected, and do not bridge the SPI jumper.");
      }
      notes.add(
          "lcd4j expects the pins of the backpack's chip to be wired like this: "
              + portBits(layout)
              + ".");
    }
    return onI2c(model, bus, notes);
  }

  static List<String> ownI2c(Model model, int bus) {
    List<String> notes = new ArrayList<>();
    if (model.light() != Light.NONE && model.light() != Light.WIRED) {
      notes.add(
          "The backlight has a chip of its own on the same I²C bus, so it needs no "
              + "further wires.");
    }
    if (model.features().maxContrast().isPresent()) {
      if (model.supply() == Supply.FIVE_VOLTS) {
        notes.add(
            "Use 5 V only if your module's own datasheet allows it, as the Winstar WO1602I's does."
                + " No source was found that rates the AQM0802 for 5 V: run that one on 3.3 V.");
      }
      notes.add(
          "There is no contrast pot, so set the contrast with --contrast. If the module "
              + "has a RESET pin, connect it to VCC.");
    }
    return onI2c(model, bus, notes);
  }

  private static List<String> onI2c(Model model, int bus, List<String> ofBoard) {
    List<String> notes = new ArrayList<>(model.cautions());
    if (!I2cWires.hasFixedPins(bus)) {
      notes.add(
          ("The pins of I²C bus %d depend on the model of Pi and on its config.txt. The "
                  + "pinctrl command lists them.")
              .formatted(bus));
    }
    notes.addAll(ofBoard);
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
                            ? "the backlight (on when " + level + ")"
                            : entry.getKey().label()))
        .collect(Collectors.joining(", "));
  }
}
