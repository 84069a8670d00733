package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.I2cPort;
import java.time.Duration;

/** What no bus over I²C has: reading and /RESET. */
public interface WriteOnlyBus extends Bus {
  /** Returns the port as the wiring gave it. */
  I2cPort port();

  @Override
  default boolean canRead() {
    return false;
  }

  @Override
  default void trustBusyFlag() {}

  @Override
  default int readData(Duration busy) {
    return readStatus();
  }

  @Override
  default int readStatus() {
    throw new UnsupportedOperationException("A module on I²C is write-only here.");
  }

  @Override
  default void select(int controller) {
    if (controller != 0) {
      throw new IllegalArgumentException("A module on I²C has no controller " + controller + ".");
    }
  }

  @Override
  default void setReset(boolean held) {
    throw new UnsupportedOperationException("A module on I²C has no /RESET line.");
  }
}
