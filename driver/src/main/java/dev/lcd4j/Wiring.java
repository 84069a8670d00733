package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;

/**
 * How a module is connected. A wiring is immutable, and claims nothing until a display opens.
 *
 * <pre>{@code
 * Wiring direct = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
 * Wiring backpack = Wiring.backpack(Pi4jPorts.i2c(device)).layout(BackpackLayout.MJKDZ);
 * }</pre>
 */
public sealed interface Wiring permits GpioWiring, BackpackWiring {
  /** {@return a wiring to the Pi's own GPIO pins, with no pin given yet} */
  static GpioWiring gpio() {
    return GpioWiring.EMPTY;
  }

  /**
   * {@return a wiring through a PCF8574 backpack of the usual layout}
   *
   * @param port the backpack on its I²C bus
   */
  static BackpackWiring backpack(I2cPort port) {
    return new BackpackWiring(port);
  }

  /**
   * {@return a bus over this wiring, not yet open}
   *
   * @param clock the time to run on, normally {@link Clock#system}
   * @throws IllegalArgumentException if the wiring is incomplete, or uses a pin twice or one that
   *     does not exist
   */
  Bus toBus(Clock clock);
}
