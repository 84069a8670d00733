package dev.lcd4j.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.ControllerType;

/** The driver's table of controllers. */
public final class Chips {
  private Chips() {}

  /** Returns a chip. It sends nothing, but refuses a bus that cannot serve it. */
  public static Chip of(ControllerType type, AddressMap map, Bus bus, int kilohertz) {
    return switch (type) {
      case HD44780 -> new Hd44780Chip(bus, map.isOneLineMode(), kilohertz);
      case HD66717 -> new Hd66717Chip(bus, kilohertz);
      default -> throw new UnsupportedOperationException(type.name());
    };
  }
}
