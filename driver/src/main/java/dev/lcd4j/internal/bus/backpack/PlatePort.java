package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Adafruit's RGB LCD plate, an MCP23017. Port B has the module and blue; port A has red, green and
 * the buttons. A colour is lit, and a button is down, when its pin is low. Clones have a plain
 * backlight on A5, which Adafruit leaves unconnected.
 */
final class PlatePort extends McpPort {
  private static final int PORT_A = 0x00;
  private static final int PORT_B = 0x10;
  private static final int IPOL = 0x01;
  private static final int GPPU = 0x06;
  private static final int GPIO = 0x09;
  private static final int IOCON_WITHOUT_BANK = 0x0A;
  private static final int BANK = 0x80;

  private static final int RED = 0x40;
  private static final int GREEN = 0x80;
  private static final int BLUE = 0x01;
  private static final int CLONE_BACKLIGHT = 0x20;
  private static final int BUTTON_PINS = 0x1F;
  private static final List<Button> BUTTONS =
      List.of(Button.SELECT, Button.RIGHT, Button.DOWN, Button.UP, Button.LEFT);

  PlatePort(I2cLink link, BackpackLayout layout) {
    super(link, layout, PORT_B);
  }

  @Override
  Found configure() {
    // With BANK=0, SEQOP would make the pointer alternate between the ports.
    registers.set(IOCON, 0); // BANK=0 from either state; in that one, 05 is harmless.
    registers.set(IOCON_WITHOUT_BANK, BANK | SEQOP);
    requireConfiguration(BANK | SEQOP);
    int portA = outputs(PORT_A, 0);
    Colour backlight =
        new Colour(level(portA, RED), level(portA, GREEN), level(outputs(PORT_B, 0), BLUE));
    int pins = driveAll(BLUE);
    registers.set(PORT_A + IPOL, 0);
    registers.set(PORT_A + GPPU, BUTTON_PINS);
    return new Found(pins, backlight);
  }

  private static int level(int pins, int colourPin) {
    return (pins & colourPin) == 0 ? 0xFF : 0;
  }

  /** Each LED is either on or off, so it is on from half of the brightest part. */
  private static int pinFor(int colourPin, int part, Colour colour) {
    int brightest = Math.max(colour.red(), Math.max(colour.green(), colour.blue()));
    return part > 0 && 2 * part >= brightest ? 0 : colourPin;
  }

  @Override
  Set<Signal> signals() {
    Set<Signal> signals = EnumSet.of(Signal.BACKLIGHT);
    signals.addAll(super.signals());
    return Collections.unmodifiableSet(signals);
  }

  @Override
  int withBacklight(int pins, Colour colour) {
    return (pins & ~BLUE) | pinFor(BLUE, colour.blue(), colour);
  }

  @Override
  boolean hasSecondPort() {
    return true;
  }

  @Override
  void setSecondPort(Colour colour) {
    registers.set(
        PORT_A + OLAT, pinFor(RED, colour.red(), colour) | pinFor(GREEN, colour.green(), colour));
    // Some clones tie this pin to ground, so it is never driven high: off is an input.
    boolean dark = colour.equals(Colour.BLACK);
    registers.set(PORT_A + IODIR, BUTTON_PINS | (dark ? CLONE_BACKLIGHT : 0));
    pointAtLatch();
  }

  @Override
  Set<Button> readButtons() {
    int pins = registers.get(PORT_A + GPIO);
    pointAtLatch();
    Set<Button> down = EnumSet.noneOf(Button.class);
    for (int pin = 0; pin < BUTTONS.size(); pin++) {
      if ((pins >> pin & 1) == 0) {
        down.add(BUTTONS.get(pin));
      }
    }
    return Collections.unmodifiableSet(down);
  }
}
