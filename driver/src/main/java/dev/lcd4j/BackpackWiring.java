package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.backpack.BackpackBus;

/**
 * A module behind a PCF8574 backpack: write-only, on four data lines. Each method returns a changed
 * copy.
 *
 * <pre>{@code
 * Wiring wiring = Wiring.backpack(Pi4jPorts.i2c(device)).layout(BackpackLayout.MJKDZ);
 * }</pre>
 */
public final class BackpackWiring implements Wiring {
  private static final int FAST_MODE_KILOHERTZ = 400;

  private final I2cPort port;
  private final BackpackLayout layout;
  private final int kilohertz;

  BackpackWiring(I2cPort port) {
    this(port, BackpackLayout.YWROBOT, FAST_MODE_KILOHERTZ);
  }

  private BackpackWiring(I2cPort port, BackpackLayout layout, int kilohertz) {
    this.port = requireNonNull(port, "port");
    this.layout = requireNonNull(layout, "layout");
    this.kilohertz = kilohertz;
  }

  /**
   * {@return a copy for a board with other connections than {@link BackpackLayout#YWROBOT}}
   *
   * @param layout the board's connections
   */
  public BackpackWiring layout(BackpackLayout layout) {
    return new BackpackWiring(port, layout, kilohertz);
  }

  /**
   * {@return a copy for an I²C bus of known speed} The default, 400, is right at any speed up to
   * that; on a bus that runs at 100, saying so saves a third of the bytes.
   *
   * @param kilohertz the fastest that the bus may run, from 10 to 1000
   */
  public BackpackWiring i2cKilohertz(int kilohertz) {
    if (kilohertz < 10 || kilohertz > 1000) {
      throw new IllegalArgumentException(
          "An I²C speed of " + kilohertz + " kHz is out of range. Give 10 to 1000.");
    }
    return new BackpackWiring(port, layout, kilohertz);
  }

  @Override
  public Bus toBus(Clock clock) {
    return new BackpackBus(port, layout, kilohertz, clock);
  }
}
