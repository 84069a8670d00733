package dev.lcd4j.internal.chip;

import dev.lcd4j.bus.Bus;

/** An AiP31068: an HD44780 behind I²C of its own, which cannot fall out of step. */
final class Aip31068Chip extends Hd44780Chip {
  Aip31068Chip(ModuleSpec module, Bus bus, int kilohertz) {
    // Data takes 43 µs where an HD44780 takes 37, so it is timed as a slower one.
    super(module, bus, slowed(kilohertz, 37.0 / 43));
  }

  @Override
  public void start(Modes modes) {
    takeOverAndClear(modes);
  }

  @Override
  public void resynchronise(Modes modes) {
    bus.restart();
    send(functionSet(), SETTLING);
    writeFromHome();
  }
}
