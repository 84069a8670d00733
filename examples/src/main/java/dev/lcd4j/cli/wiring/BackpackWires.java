package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS;
import static dev.lcd4j.cli.wiring.PiPin.GROUND;
import static dev.lcd4j.cli.wiring.PiPin.THREE_VOLTS;

import dev.lcd4j.cli.wiring.Part.Column;
import java.util.List;

/** Lays out the wires of a backpack, behind an I²C level shifter. */
final class BackpackWires {
  private static final Part SHIFTER =
      new Part(
          "U1",
          "U1 I²C level shifter",
          "two-way I²C level shifter, such as a BSS138 board with its own pull-ups.",
          Column.LAST);

  private BackpackWires() {}

  static List<Wire> of(int bus) {
    // Other buses lie on pins that depend on the Pi and on its overlay.
    boolean known = hasFixedPins(bus);
    PiPin sda = known ? PiPin.gpio(2 * bus) : PiPin.unknown("bus's SDA");
    PiPin scl = known ? PiPin.gpio(2 * bus + 1) : PiPin.unknown("bus's SCL");
    return List.of(
        Wire.of(GROUND, new ModulePin("", "GND")),
        Wire.of(FIVE_VOLTS, new ModulePin("", "VCC")),
        Wire.of(sda, new ModulePin("", "SDA"), SHIFTER.between("LV1", "HV1")),
        Wire.of(scl, new ModulePin("", "SCL"), SHIFTER.between("LV2", "HV2")),
        Wire.toPart(THREE_VOLTS, SHIFTER.into("LV")),
        Wire.toPart(FIVE_VOLTS, SHIFTER.into("HV")),
        Wire.toPart(GROUND, SHIFTER.into("GND")));
  }

  static boolean hasFixedPins(int bus) {
    return bus == 0 || bus == 1;
  }
}
