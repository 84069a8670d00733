package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import java.time.Duration;

/** What the buses over I²C share: their link, and that none has reading or /RESET. */
public abstract class WriteOnlyBus implements Bus {
  protected final I2cLink link;
  protected final Clock clock;

  protected WriteOnlyBus(I2cLink link, Clock clock) {
    this.link = link;
    this.clock = clock;
  }

  /** Returns the port as the wiring gave it. */
  public final I2cPort port() {
    return link.port();
  }

  @Override
  public final Clock clock() {
    return clock;
  }

  @Override
  public boolean canRead() {
    return false;
  }

  @Override
  public void trustBusyFlag() {}

  @Override
  public int readData(Duration busy) {
    return readStatus();
  }

  @Override
  public int readStatus() {
    throw new UnsupportedOperationException("A module on I²C is write-only here.");
  }

  @Override
  public void select(int controller) {
    if (controller != 0) {
      throw new IllegalArgumentException("A module on I²C has no controller " + controller + ".");
    }
  }

  @Override
  public void setReset(boolean held) {
    throw new UnsupportedOperationException("A module on I²C has no /RESET line.");
  }
}
