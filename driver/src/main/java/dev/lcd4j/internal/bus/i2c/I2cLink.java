package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import java.util.OptionalInt;

/**
 * A port together with its pace. The buses wait by counting bytes on the wire, so this says how
 * long a byte takes at least, and checks that against every transfer of a port that may not be I²C.
 */
public final class I2cLink implements I2cPort {
  private static final int CLOCKS_PER_BYTE = 9;
  private static final int FAST_MODE_KILOHERTZ = 400;

  // A Pi's I²C clock follows its core's: 155 kHz is reported for a nominal 100.
  private static final double CLOCK_MARGIN = 1.6;

  // Linux gives a transfer one second, and a slow core can stretch it 2.5 times.
  private static final long LONGEST_TRANSFER = 250_000_000;
  private static final int SHORTEST_LIMIT = 16;

  private final I2cPort port;
  private final OptionalInt statedKilohertz;
  private final Clock clock;
  private boolean open;
  private long byteTime = 1;
  private long measuredByteTime;
  private boolean quick;

  /** Takes the speed that the user has stated, if any. */
  public I2cLink(I2cPort port, OptionalInt statedKilohertz, Clock clock) {
    this.port = port;
    this.statedKilohertz = statedKilohertz;
    this.clock = clock;
  }

  /** Claims the port, and then runs a set-up. If either fails, nothing stays claimed. */
  public void open(Runnable setUp) {
    if (open) {
      throw new IllegalStateException("The bus is already open. Close its display first.");
    }
    if (port instanceof HostPort host) {
      host.claim();
    }
    open = true;
    try {
      byteTime = (long) (CLOCKS_PER_BYTE * 1e6 / fastestKilohertz());
      quick = false;
      setUp.run();
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private double fastestKilohertz() {
    if (statedKilohertz.isPresent()) {
      return statedKilohertz.getAsInt();
    }
    OptionalInt nominal = port instanceof HostPort host ? host.kilohertz() : OptionalInt.empty();
    return nominal.orElse(0) > 0 ? nominal.getAsInt() * CLOCK_MARGIN : FAST_MODE_KILOHERTZ;
  }

  public I2cPort port() {
    return port;
  }

  public boolean isOpen() {
    return open;
  }

  public void requireOpen() {
    if (!open) {
      throw new IllegalStateException("The bus is not open.");
    }
  }

  public void close() {
    open = false;
    if (port instanceof HostPort host) {
      host.release();
    }
  }

  /** Returns the least time that a byte is taken to last, in nanoseconds. */
  public long byteTime() {
    return byteTime;
  }

  /** Returns whether the port has proved quicker than that, so that its bytes time nothing. */
  public boolean isQuick() {
    return quick;
  }

  /** Returns how many bytes one transfer may have, at the pace of the last one. */
  public int longestTransfer() {
    return (int) Math.max(SHORTEST_LIMIT, LONGEST_TRANSFER / Math.max(byteTime, measuredByteTime));
  }

  /**
   * Sends bytes whose timing rests on {@link #byteTime}.
   *
   * @throws LcdException if that has just proved wrong, so that they must be sent again
   */
  public void writeInTime(byte[] bytes, int length) {
    boolean knownToBeQuick = quick;
    write(bytes, length);
    if (quick && !knownToBeQuick) {
      throw new LcdException(
          "The I²C port is quicker than was assumed. From now on each byte is timed.");
    }
  }

  @Override
  public void write(byte[] bytes, int length) {
    boolean interrupted = Thread.interrupted(); // Some ports give up when they see it.
    try {
      long start = clock.now();
      port.write(bytes, length);
      long elapsed = clock.now() - start;
      measuredByteTime = elapsed / (length + 1);
      quick |= !(port instanceof HostPort) && elapsed < length * byteTime * 9 / 10;
    } finally {
      restore(interrupted);
    }
  }

  @Override
  public int read() {
    boolean interrupted = Thread.interrupted();
    try {
      return port.read() & 0xFF;
    } finally {
      restore(interrupted);
    }
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public I2cPort at(int address) {
    return new I2cLink(port.at(address), statedKilohertz, clock);
  }
}
