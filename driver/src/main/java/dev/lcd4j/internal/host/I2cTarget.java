package dev.lcd4j.internal.host;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The chip that a wiring talks to over I²C, and the speed if the user has stated it. */
public record I2cTarget(Supplier<I2cPort> port, OptionalInt kilohertz) {

  public static I2cTarget of(I2cPort port) {
    requireNonNull(port, "port");
    return new I2cTarget(() -> port, OptionalInt.empty());
  }

  public static I2cTarget of(int bus, int address) {
    KernelI2cPort.requireInRange(bus, address);
    // A port for each bus, so that two displays from one wiring cannot share a claim.
    return new I2cTarget(() -> new KernelI2cPort(Host.LOCAL, bus, address), OptionalInt.empty());
  }

  public I2cTarget at(int speed) {
    if (speed < 10 || speed > 1000) {
      throw new IllegalArgumentException(
          "An I²C speed of " + speed + " kHz is out of range. Give 10 to 1000.");
    }
    return new I2cTarget(port, OptionalInt.of(speed));
  }

  public I2cLink link(Clock clock) {
    return new I2cLink(port.get(), kilohertz, clock);
  }
}
