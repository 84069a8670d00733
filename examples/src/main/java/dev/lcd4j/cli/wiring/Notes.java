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
          + "In this circuit the module drives its data lines at 5 V."
          + " Never use the busy flag without the transceiver, or with its supplies mixed up.";
  private static final String PULL_UP_DANGER =
      DANGER
          + "Many boards pull SDA and SCL up to 5 V, so put the"
          + " level shifter between them and the Pi, with its LV side to the Pi.";
  private static final String SUPPLY_DANGER =
      DANGER
          + "This circuit has no level shifter, so the module must run on 3.3 V."
          + " For 5 V, add --supply 5 to your \"lcd wiring\" command.";

  static final String NOT_BUILT =
      "This circuit is inferred, not built. Check it against your parts, and wire it with the"
          + " power off.";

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
          "An HD44780 takes 2.2 V as a high, but its common clone, the ST7066U, asks for 3.5"
              + " (reported). If text is wrong or missing, add --buffered to your \"lcd wiring\" command.");
    } else if (!fiveVolts && model.features().hasContrastPot()) {
      notes.add("The module must be made for 3.3 V: on others the pot cannot bring up the text.");
    }
    if (wiring.pins().containsKey(Signal.BACKLIGHT)) {
      notes.add(
          "A mainline kernel frees the backlight's pin when the program ends, and its resistor then"
              + " decides the light.");
    }
    if (model.addressMap().controllers() == 2) {
      notes.add(
          "These are the usual pin numbers of an 18-pin module (reported): check yours."
              + " E is often marked E1, and pin 16 is unconnected.");
    }
    notes.add(NOT_BUILT);
    return notes;
  }

  private static String keepRwLow(boolean onPin) {
    return onPin
        ? "If R/W ever goes high, the module can put 5 V on the Pi. Do not leave out its"
            + " pull-down; R/W on ground is safer still."
        : "R/W must be on ground. Left open it floats high, and the module puts 5 V on the Pi.";
  }

  static List<String> backpack(Model model, BackpackLayout layout, int bus) {
    List<String> notes = new ArrayList<>();
    if (layout.expander() != Expander.PCF8574 && model.supply() == Supply.FIVE_VOLTS) {
      notes.add(
          "On 5 V its "
              + layout.expander()
              + " asks for 4 V on SDA and SCL; the shifter gives that.");
    }
    if (layout.expander() == Expander.MCP23017) {
      notes.add(
          "The plate's pins are those of its socket, numbered as the Pi's header: from below, they are its mirror image. It is made to plug"
              + " straight on, which is outside its chip's specification.");
    } else {
      if (model.features().hasContrastPot()) {
        notes.add(
            "The backpack has the contrast pot, and feeds the LED through its pins 15 and 16. Leave"
                + " those two off a module on which they are something else.");
      }
      if (layout.expander() == Expander.MCP23008) {
        notes.add(
            "SDA is marked DAT, SCL is CLK, and VCC is 5V or VIN. Leave LAT and the SPI jumper open.");
      }
      notes.add("On the backpack: " + portBits(layout) + ".");
    }
    return onI2c(model, bus, notes);
  }

  static List<String> ownI2c(Model model, int bus) {
    List<String> notes = new ArrayList<>();
    if (model.light() != Light.NONE && model.light() != Light.WIRED) {
      notes.add("The light has a chip of its own, on the same two wires.");
    }
    if (model.features().maxContrast().isPresent()) {
      if (model.supply() == Supply.FIVE_VOLTS) {
        notes.add(
            "Use 5 V only if your module's own datasheet allows it, as the Winstar WO1602I's does."
                + " No source was found that rates the AQM0802 for 5 V: run that one on 3.3 V.");
      }
      notes.add("There is no pot: --contrast sets the contrast. Tie a RESET pin, if any, to VCC.");
    }
    return onI2c(model, bus, notes);
  }

  private static List<String> onI2c(Model model, int bus, List<String> ofBoard) {
    List<String> notes = new ArrayList<>(model.cautions());
    if (!I2cWires.hasFixedPins(bus)) {
      notes.add(
          "The pins of I²C bus %d depend on the Pi and its config.txt. The pinctrl command lists them."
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
                            ? "the backlight (" + level + " is on)"
                            : entry.getKey().label()))
        .collect(Collectors.joining(", "));
  }
}
