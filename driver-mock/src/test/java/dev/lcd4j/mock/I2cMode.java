package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.controller.Features.Link;

/**
 * Each chip on I²C at each speed, but for the PCF8574 at 400 kHz: that is {@link Mode#BACKPACK}.
 */
public enum I2cMode implements Connection {
  PCF8574_100("ywrobot", 100),
  MCP23008_100("mcp23008", 100),
  MCP23008_400("mcp23008", 400),
  PLATE_100("adafruit-plate", 100),
  PLATE_400("adafruit-plate", 400),
  OWN_100("", 100),
  OWN_400("", 400);

  private final String layout;
  private final int kilohertz;

  I2cMode(String layout, int kilohertz) {
    this.layout = layout;
    this.kilohertz = kilohertz;
  }

  @Override
  public boolean suits(Model model) {
    return layout.isEmpty()
        ? model.features().links().contains(Link.I2C)
        : Mode.BACKPACK.suits(model);
  }

  @Override
  public MockBusBuilder builder(Model model) {
    MockBusBuilder builder = MockBus.builder(model).i2cKilohertz(kilohertz);
    return layout.isEmpty() ? builder : builder.backpack(BackpackLayout.of(layout));
  }
}
