package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.bus.i2c.ControlByteBus;
import dev.lcd4j.internal.host.I2cTarget;

/**
 * A module whose controller has I²C of its own, such as a Grove or an AQM.
 *
 * <pre>{@code
 * Display lcd = Display.open(Model.GROVE_RGB, Wiring.i2c(1, 0x3e));
 * }</pre>
 */
public final class I2cWiring implements Wiring {
  private final I2cTarget target;

  I2cWiring(I2cTarget target) {
    this.target = target;
  }

  /**
   * {@return a copy for an I²C bus of known speed} Without it, the speed is read from the system
   * and given a margin, or else taken as 1000.
   *
   * @param kilohertz the fastest that the bus may run, from 10 to 1000
   */
  public I2cWiring i2cKilohertz(int kilohertz) {
    return new I2cWiring(target.at(kilohertz));
  }

  @Override
  public Bus toBus(Clock clock) {
    return new ControlByteBus(target.link(clock), clock);
  }
}
