package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS;
import static dev.lcd4j.cli.wiring.PiPin.GROUND;
import static dev.lcd4j.cli.wiring.PiPin.THREE_VOLTS;

import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.controller.Supply;
import java.util.List;

/** Lays out the wires of a board on I²C: directly on 3.3 V, and behind a level shifter on 5 V. */
final class I2cWires {
  /** A board's four terminals. */
  record Terminals(ModulePin ground, ModulePin supply, ModulePin sda, ModulePin scl) {
    static final Terminals MARKED =
        new Terminals(
            new ModulePin("", "GND"),
            new ModulePin("", "VCC"),
            new ModulePin("", "SDA"),
            new ModulePin("", "SCL"));

    /** A socket that is made for the Pi's header. */
    static final Terminals SOCKET =
        new Terminals(
            new ModulePin("6", "GND"),
            new ModulePin("2", "5 V"),
            new ModulePin("3", "SDA"),
            new ModulePin("5", "SCL"));
  }

  private static final Part SHIFTER =
      new Part(
          "U1",
          "U1 I²C level shifter",
          "U1 is a two-way I²C level shifter, such as a BSS138 board with its own pull-up"
              + " resistors.",
          Column.LAST);

  private I2cWires() {}

  static List<Wire> of(int bus, Supply supply, Terminals board) {
    // Other buses lie on pins that depend on the Pi and on its overlay.
    boolean known = hasFixedPins(bus);
    PiPin sda = known ? PiPin.gpio(2 * bus) : PiPin.unknown("bus's SDA");
    PiPin scl = known ? PiPin.gpio(2 * bus + 1) : PiPin.unknown("bus's SCL");
    if (supply == Supply.THREE_VOLTS) {
      return List.of(
          Wire.of(GROUND, board.ground()),
          Wire.of(THREE_VOLTS, board.supply()),
          Wire.of(sda, board.sda()),
          Wire.of(scl, board.scl()));
    }
    return List.of(
        Wire.of(GROUND, board.ground()),
        Wire.of(FIVE_VOLTS, board.supply()),
        Wire.of(sda, board.sda(), SHIFTER.between("LV1", "HV1")),
        Wire.of(scl, board.scl(), SHIFTER.between("LV2", "HV2")),
        Wire.toPart(THREE_VOLTS, SHIFTER.into("LV")),
        Wire.toPart(FIVE_VOLTS, SHIFTER.into("HV")),
        Wire.toPart(GROUND, SHIFTER.into("GND")));
  }

  static boolean hasFixedPins(int bus) {
    return bus == 0 || bus == 1;
  }
}
