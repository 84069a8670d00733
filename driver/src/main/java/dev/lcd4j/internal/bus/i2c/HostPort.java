package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.I2cPort;
import java.util.OptionalInt;

/**
 * A port that is known to be real I²C. One that lcd4j itself gets from the system is held only
 * while its bus is open.
 */
public interface HostPort extends I2cPort {
  /** Returns the chip's seven-bit address. */
  int address();

  /** Opens the device and takes the address, or throws with nothing held. */
  default void claim() {}

  /** Gives up the address, and those reached through {@link #at}. It is harmless twice. */
  default void release() {}

  /** Returns the speed that the bus is set to, if the system says. */
  default OptionalInt kilohertz() {
    return OptionalInt.empty();
  }
}
