package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import dev.lcd4j.internal.host.I2cTarget;

/**
 * A module behind an I²C expander: write-only, on four data lines. Each method returns a changed
 * copy.
 *
 * <pre>{@code
 * Wiring plate = Wiring.backpack(1, 0x20).layout(BackpackLayout.ADAFRUIT_PLATE);
 * }</pre>
 */
public final class BackpackWiring implements Wiring {
  private final I2cTarget target;
  private final BackpackLayout layout;

  BackpackWiring(I2cTarget target, BackpackLayout layout) {
    this.target = target;
    this.layout = requireNonNull(layout, "layout");
  }

  /**
   * {@return a copy for a board with other connections than {@link BackpackLayout#YWROBOT}}
   *
   * @param layout the board's chip and connections
   */
  public BackpackWiring layout(BackpackLayout layout) {
    return new BackpackWiring(target, layout);
  }

  /** {@return the board's chip and connections} */
  public BackpackLayout layout() {
    return layout;
  }

  /**
   * {@return a copy for an I²C bus of known speed} Without it, the speed is read from the system
   * and given a margin, or else measured. On a bus that runs at 100, knowing so can save a third of
   * the bytes.
   *
   * @param kilohertz the fastest that the bus may run, from 10 to 1000
   */
  public BackpackWiring i2cKilohertz(int kilohertz) {
    return new BackpackWiring(target.at(kilohertz), layout);
  }

  @Override
  public Bus toBus(Clock clock) {
    return new BackpackBus(target.link(clock), layout, clock);
  }
}
