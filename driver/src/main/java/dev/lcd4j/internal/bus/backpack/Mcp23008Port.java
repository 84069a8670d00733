package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;

/** Adafruit's I²C backpack. */
final class Mcp23008Port extends McpPort {
  Mcp23008Port(I2cLink link, BackpackLayout layout) {
    super(link, layout, 0);
  }

  @Override
  Found configure() {
    registers.set(IOCON, SEQOP);
    requireConfiguration(SEQOP);
    int backlight = mask(Signal.BACKLIGHT);
    boolean lit = (outputs(0, backlight) & backlight) != 0;
    return new Found(driveAll(0), lit ? Colour.WHITE : Colour.BLACK);
  }
}
