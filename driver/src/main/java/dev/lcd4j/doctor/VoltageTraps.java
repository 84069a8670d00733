package dev.lcd4j.doctor;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import java.util.ArrayList;
import java.util.List;

/** What can go wrong between a 3.3 V host and a module, where no software can see it. */
final class VoltageTraps {
  private static final double HOST_VOLTS = 3.3;

  private static final String READING =
      "With the busy flag, the module drives the data lines, and at 5 V that destroys a Pi. Use a"
          + " level shifter whose direction R/W sets, or a 3.3 V module.";
  private static final String WRITING =
      "A Pi's pins do not tolerate 5 V. A 5 V module is safe only while its R/W stays low.";
  private static final String PULL_UPS =
      "A Pi's pins do not tolerate 5 V. A board on 5 V may pull SDA and SCL up to that:"
          + " put an I²C level shifter between them.";
  private static final String MCP_LEVELS =
      "On 5 V, the backpack's MCP chip needs 4 V for a logic high on SDA and SCL. A Pi gives that"
          + " only through the level shifter.";
  private static final String CLONE =
      "The controller may be an ST7066U, which needs 3.5 V for a logic high (reported). A Pi gives"
          + " 3.3 V. If text is wrong or missing, add 74HCT buffers. To see how, add --buffered to"
          + " your \"lcd wiring\" command.";
  private static final String CLONE_POLLING =
      " It also needs 80 µs before the busy flag is read, so give --poll-delay 80.";

  private VoltageTraps() {}

  static List<String> of(Model model, Bus bus) {
    List<String> traps = new ArrayList<>();
    if (bus instanceof BackpackBus backpack) {
      traps.add(PULL_UPS);
      if (backpack.layout().expander() != Expander.PCF8574) {
        traps.add(MCP_LEVELS);
      }
    } else if (bus.hasOwnI2c()) {
      traps.add(PULL_UPS);
    } else {
      traps.add(bus.canRead() ? READING : WRITING);
      // A controller that is known to need more says so in its own cautions.
      if (model.supply() == Supply.FIVE_VOLTS && model.features().inputHighVolts() <= HOST_VOLTS) {
        traps.add(CLONE + (bus.canRead() ? CLONE_POLLING : ""));
      }
    }
    model.cautions().forEach(caution -> traps.add(model.description() + ": " + caution));
    return traps;
  }
}
