package dev.lcd4j;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.internal.host.I2cTarget;

/**
 * How a module is connected. A wiring is immutable, and claims nothing until a display opens.
 *
 * <pre>{@code
 * Wiring direct = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
 * Wiring backpack = Wiring.backpack(1, 0x27);
 * Wiring grove = Wiring.i2c(1, 0x3e);
 * }</pre>
 */
public sealed interface Wiring permits GpioWiring, BackpackWiring, I2cWiring {
  /** {@return a wiring to the Pi's own GPIO pins, with no pin given yet} */
  static GpioWiring gpio() {
    return GpioWiring.EMPTY;
  }

  /**
   * {@return a wiring through a backpack, of the usual layout unless you give another}
   *
   * @param bus the I²C bus, as in {@code /dev/i2c-1}; a Pi's header has 1
   * @param address the seven-bit address, most often 0x27 or 0x3f
   */
  static BackpackWiring backpack(int bus, int address) {
    return new BackpackWiring(I2cTarget.of(bus, address), BackpackLayout.YWROBOT);
  }

  /**
   * {@return a wiring through a backpack that the application reaches in its own way}
   *
   * @param port the backpack on its I²C bus
   */
  static BackpackWiring backpack(I2cPort port) {
    return new BackpackWiring(I2cTarget.of(port), BackpackLayout.YWROBOT);
  }

  /**
   * {@return a wiring to a controller with I²C of its own}
   *
   * @param bus the I²C bus, as in {@code /dev/i2c-1}; a Pi's header has 1
   * @param address the controller's seven-bit address, which is 0x3e
   */
  static I2cWiring i2c(int bus, int address) {
    return new I2cWiring(I2cTarget.of(bus, address));
  }

  /**
   * {@return a wiring to such a controller that the application reaches in its own way}
   *
   * @param port the controller on its I²C bus; a backlight chip is reached by {@link I2cPort#at}
   */
  static I2cWiring i2c(I2cPort port) {
    return new I2cWiring(I2cTarget.of(port));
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
