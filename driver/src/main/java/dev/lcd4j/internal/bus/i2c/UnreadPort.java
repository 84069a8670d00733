package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.I2cPort;
import java.util.OptionalInt;

/** A backpack's port that is never really read, as the chip there may be no backpack at all. */
public final class UnreadPort implements HostPort {
  /** The address of controllers with I²C of their own, which a read can hang. */
  public static final int ADDRESS = 0x3E;

  private final HostPort port;
  private int lastSent = 0xFF;

  private UnreadPort(HostPort port) {
    this.port = port;
  }

  public static boolean isNeededFor(I2cPort port) {
    return port instanceof HostPort host && host.address() == ADDRESS;
  }

  /** Returns the port itself, unless it {@linkplain #isNeededFor must not be read}. */
  public static I2cPort ifNeeded(I2cPort port) {
    return isNeededFor(port) ? new UnreadPort((HostPort) port) : port;
  }

  @Override
  public int address() {
    return port.address();
  }

  @Override
  public void write(byte[] bytes, int length) {
    port.write(bytes, length);
    lastSent = length == 0 ? lastSent : bytes[length - 1] & 0xFF;
  }

  @Override
  public int read() {
    return lastSent;
  }

  @Override
  public void claim() {
    port.claim();
  }

  @Override
  public void release() {
    port.release();
  }

  @Override
  public OptionalInt kilohertz() {
    return port.kilohertz();
  }
}
