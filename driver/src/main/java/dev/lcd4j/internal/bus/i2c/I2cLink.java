package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.Interrupts;
import dev.lcd4j.internal.bus.SetUpException;
import java.util.OptionalInt;

/**
 * A port together with its pace. The buses wait by counting bytes on the wire, so this says how
 * long a byte takes at least. Where nobody knows the speed, it is measured. A port that may not be
 * I²C is checked at every transfer.
 */
public final class I2cLink implements I2cPort {
  private static final int CLOCKS_PER_BYTE = 9;
  private static final int FAST_MODE_KILOHERTZ = 400;

  private static final int FASTEST_KILOHERTZ = 1000;

  // A Pi's I²C clock follows its core's: 155 kHz is reported for a nominal 100.
  private static final double CLOCK_MARGIN = 1.6;

  // Linux gives a transfer one second, and a slow core can stretch it 2.5 times.
  private static final long LONGEST_TRANSFER = 250_000_000;
  private static final int SHORTEST_LIMIT = 16;

  // An adapter that refuses this much is refusing something other than the length.
  private static final int SHORTEST_WRITE = 2;

  private static final int MEASURED_BYTES = 48;
  private static final int MEASUREMENTS = 3;

  private final I2cPort port;
  private final OptionalInt statedKilohertz;
  private final Clock clock;
  private boolean open;
  private long byteTime = 1;
  private long measuredByteTime;
  private boolean quick;
  private boolean toBeMeasured;
  private int longestWrite = Integer.MAX_VALUE;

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
      choosePace();
      quick = false;
      setUp.run();
    } catch (LcdException e) {
      close();
      throw SetUpException.report(e);
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private void choosePace() {
    toBeMeasured = false;
    if (statedKilohertz.isPresent()) {
      byteTime = byteTimeAt(statedKilohertz.getAsInt());
    } else {
      OptionalInt nominal = port instanceof HostPort host ? host.kilohertz() : OptionalInt.empty();
      toBeMeasured = nominal.isEmpty();
      byteTime = byteTimeAt(nominal.orElse(FASTEST_KILOHERTZ) * CLOCK_MARGIN);
    }
  }

  private static long byteTimeAt(double kilohertz) {
    return (long) (CLOCKS_PER_BYTE * 1e6 / kilohertz);
  }

  /**
   * Measures a bus of unknown speed, which counts as the fastest until then. Each call also has a
   * fixed cost, so it is the difference between a long write and a short one that tells.
   *
   * @param harmless bytes that change nothing, however many of them are sent
   */
  public void measureOnce(byte[] harmless) {
    if (!toBeMeasured || quick) {
      return;
    }
    long many = quickestWrite(harmless, MEASURED_BYTES);
    long few = quickestWrite(harmless, SHORTEST_WRITE);
    if (longestWrite >= MEASURED_BYTES) {
      long measured = (long) ((many - few) / CLOCK_MARGIN / (MEASURED_BYTES - SHORTEST_WRITE));
      // A busy host makes the bus seem slow, so anything slower is only taken for fast mode.
      byteTime = Math.max(byteTime, Math.min(measured, byteTimeAt(FAST_MODE_KILOHERTZ)));
    }
    toBeMeasured = false;
  }

  private long quickestWrite(byte[] bytes, int length) {
    long quickest = Long.MAX_VALUE;
    for (int run = 0; run < MEASUREMENTS && length <= longestWrite; run++) {
      long start = clock.now();
      writeIfItFits(bytes, length, false);
      quickest = Math.min(quickest, clock.now() - start);
    }
    return quickest;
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

  /** Returns how many bytes one transfer may have, by the adapter and the pace of the last one. */
  public int longestTransfer() {
    long inTime = Math.max(SHORTEST_LIMIT, LONGEST_TRANSFER / Math.max(byteTime, measuredByteTime));
    return (int) Math.min(inTime, longestWrite);
  }

  /**
   * Sends bytes, unless they are too many for the adapter. Then it sends none, lowers {@link
   * #longestTransfer}, and returns false.
   *
   * @param timed whether their timing rests on {@link #byteTime}
   * @throws LcdException if that has just proved wrong, so that they must be sent again
   */
  public boolean writeIfItFits(byte[] bytes, int length, boolean timed) {
    boolean knownToBeQuick = quick;
    try {
      write(bytes, length);
    } catch (LcdException e) {
      if (!(e.getCause() instanceof TooLongException) || length <= SHORTEST_WRITE) {
        throw e;
      }
      longestWrite = Math.max(SHORTEST_WRITE, length * 3 / 4);
      return false;
    }
    if (timed && quick && !knownToBeQuick) {
      throw new LcdException(
          "The I²C port is quicker than was assumed. From now on each byte is timed.");
    }
    return true;
  }

  @Override
  public void write(byte[] bytes, int length) {
    boolean interrupted = Thread.interrupted(); // Some ports give up when they see it.
    try {
      long start = clock.now();
      port.write(bytes, length);
      long elapsed = clock.now() - start;
      measuredByteTime = elapsed / (length + 1);
      if (!quick && !(port instanceof HostPort) && elapsed < length * leastByteTime() * 9 / 10) {
        quick = true;
        byteTime = Math.max(byteTime, byteTimeAt(FAST_MODE_KILOHERTZ));
      }
    } catch (Exception e) {
      throw asFault(e);
    } finally {
      Interrupts.restore(interrupted);
    }
  }

  /** A stated speed is believed of any port that is slow enough to be I²C, as the mock's is. */
  private long leastByteTime() {
    return statedKilohertz.isEmpty() ? byteTime : Math.min(byteTime, byteTimeAt(FASTEST_KILOHERTZ));
  }

  @Override
  public int read() {
    boolean interrupted = Thread.interrupted();
    try {
      return port.read() & 0xFF;
    } catch (Exception e) {
      throw asFault(e);
    } finally {
      Interrupts.restore(interrupted);
    }
  }

  // An application's port may throw its own library's exceptions, and in Kotlin checked ones too.
  private static LcdException asFault(Exception thrown) {
    return thrown instanceof LcdException fault
        ? fault
        : new LcdException("The I²C port failed: " + thrown.getMessage(), thrown);
  }

  @Override
  public I2cPort at(int address) {
    return new I2cLink(port.at(address), statedKilohertz, clock);
  }
}
