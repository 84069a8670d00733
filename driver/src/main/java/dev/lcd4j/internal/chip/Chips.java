package dev.lcd4j.internal.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.ControllerType;

/** The driver's table of controllers. */
public final class Chips {
  private Chips() {}

  /** Returns a chip. It sends nothing, but refuses a module or a bus that it cannot serve. */
  public static Chip of(ControllerType type, ModuleSpec module, Bus bus, int kilohertz) {
    return switch (type) {
      case HD44780 -> new Hd44780Chip(module, bus, kilohertz);
      case HD66717 -> new Hd66717Chip(module, bus, kilohertz);
      case AIP31068 -> new Aip31068Chip(module, bus, kilohertz);
      case ST7032 -> new St7032Chip(module, bus, kilohertz);
      case WS0010 -> new Ws0010Chip(module, bus, kilohertz);
    };
  }
}
