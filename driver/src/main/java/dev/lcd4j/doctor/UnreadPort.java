package dev.lcd4j.doctor;

import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import dev.lcd4j.internal.bus.i2c.HostPort;
import dev.lcd4j.internal.host.linux.I2cScan;
import java.util.OptionalInt;

/** A backpack's port that is never really read, as the chip there may be no backpack at all. */
final class UnreadPort implements HostPort {
  static final String REASON =
      "The chip at 0x3E was not identified, as a read can hang a controller with I²C of its own."
          + " If the pattern does not show, it may be one: give --model grove, grove-rgb, aqm0802"
          + " or aqm1602.";

  private final HostPort port;
  private int lastSent = 0xFF;

  private UnreadPort(HostPort port) {
    this.port = port;
  }

  static boolean isNeededFor(I2cPort port) {
    return port instanceof HostPort host && host.address() == I2cScan.UNREAD;
  }

  /** Returns a bus like one for whose port this {@linkplain #isNeededFor is needed}. */
  static Bus under(BackpackBus bus) {
    UnreadPort port = new UnreadPort((HostPort) bus.port());
    return Wiring.backpack(port).layout(bus.layout()).toBus(bus.clock());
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
