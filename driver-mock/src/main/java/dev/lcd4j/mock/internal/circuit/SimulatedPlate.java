package dev.lcd4j.mock.internal.circuit;

import static dev.lcd4j.bus.Signal.D4;
import static dev.lcd4j.bus.Signal.D5;
import static dev.lcd4j.bus.Signal.D6;
import static dev.lcd4j.bus.Signal.D7;
import static dev.lcd4j.bus.Signal.E;
import static dev.lcd4j.bus.Signal.RS;
import static dev.lcd4j.bus.Signal.RW;

import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import dev.lcd4j.mock.internal.chips.backlight.BacklightModel;
import dev.lcd4j.mock.internal.chips.i2c.Mcp230xxModel;
import java.util.Map;

/**
 * Adafruit's RGB LCD plate: an MCP23017 with the module, three LEDs and five buttons on its pins.
 */
final class SimulatedPlate extends SimulatedBackpack implements BacklightModel {
  // Port A is bits 0 to 7, and port B is 8 to 15.
  private static final int RED = 1 << 6;
  private static final int GREEN = 1 << 7;
  private static final int BLUE = 1 << 8;

  private final Observer observer;
  private int pressed;
  private boolean shorted;

  SimulatedPlate(Cable cable, Observer observer) {
    super(
        cable,
        new Mcp230xxModel(2),
        0x20,
        Map.of(RS, 15, RW, 14, E, 13, D4, 12, D5, 11, D6, 10, D7, 9),
        Polarity.ACTIVE_LOW);
    this.observer = observer;
  }

  void setButton(Button button, boolean down) {
    int pin =
        switch (button) {
          case SELECT -> 0x01;
          case RIGHT -> 0x02;
          case DOWN -> 0x04;
          case UP -> 0x08;
          case LEFT -> 0x10;
        };
    pressed = down ? pressed | pin : pressed & ~pin;
    checkButtons();
  }

  @Override
  public boolean write(long time, int value) {
    super.write(time, value);
    checkButtons();
    return true;
  }

  /** A button joins its pin to ground, so that pin must not be driven high. */
  private void checkButtons() {
    boolean before = shorted;
    shorted = (pressed & expander.drivenHigh()) != 0;
    if (shorted && !before) {
      observer.broken(Rule.FORBIDDEN, cable.clock.now());
    }
  }

  @Override
  int sense() {
    return (super.sense() | ((RED | GREEN | BLUE) & ~expander.drivenLow())) & ~pressed;
  }

  @Override
  public Colour colour() {
    return new Colour(level(RED), level(GREEN), level(BLUE));
  }

  private int level(int led) {
    return (expander.drivenLow() & led) != 0 ? 0xFF : 0;
  }
}
