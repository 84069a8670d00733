package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.I2cPort;

/** A chip whose writes start with a register's number, as those of expanders and backlights do. */
public record Registers(I2cPort port) {
  public void set(int register, int value) {
    port.write(new byte[] {(byte) register, (byte) value}, 2);
  }

  /** Chooses the register that the next read gives. */
  public void pointAt(int register) {
    port.write(new byte[] {(byte) register}, 1);
  }

  public int get(int register) {
    pointAt(register);
    return port.read();
  }
}
