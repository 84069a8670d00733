package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;

/** Adafruit's I²C backpack. */
final class Mcp23008Port extends McpPort {
  // Only an MCP23017 keeps this bit. Taken for an MCP23008, the plate's would drive its buttons.
  private static final int MIRROR = 0x40;

  Mcp23008Port(I2cLink link, BackpackLayout layout) {
    super(link, layout, 0);
  }

  @Override
  Found takeOver() {
    registers.set(IOCON, SEQOP); // An MCP23017 is now at BANK=0, and reads back what follows.
    registers.set(IOCON, SEQOP | MIRROR);
    requireConfiguration(SEQOP);
    int light = mask(Signal.BACKLIGHT);
    boolean lit = (outputs(0, light) & light) != 0;
    return new Found(driveAll(0), lit ? Colour.WHITE : Colour.BLACK);
  }

  @Override
  void release() {
    registers.set(IOCON, 0);
  }
}
