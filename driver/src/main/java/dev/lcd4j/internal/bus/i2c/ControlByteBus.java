package dev.lcd4j.internal.bus.i2c;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import java.time.Duration;
import java.util.Set;

/**
 * The bus to a controller with I²C of its own, where a control byte stands in for RS.
 *
 * <p>Such a controller acknowledges a byte that comes too early, and loses it. So values are put as
 * close together as its times allow: one byte apart in a run, two apart with a control byte before
 * each, or else in transfers of their own. Nothing is ever read, as that can hang the I²C bus. No
 * long transfer is harmless enough to measure with, so a bus of unknown speed counts as the
 * fastest.
 */
public final class ControlByteBus extends WriteOnlyBus {
  private static final int ONE_VALUE_FOLLOWS = 0x80;
  private static final int DATA = 0x40;
  private static final int QUEUE_SIZE = 256;

  // Another driver found 40 in one transfer too many, and sends 20.
  private static final int MOST_VALUES = 20;

  // A run ends its transfer, so a shorter one saves nothing.
  private static final int SHORTEST_RUN = 3;

  // The address, a control byte and the value itself pass before a transfer's first value acts.
  private static final int LEAD_BYTES = 3;

  private final int[] controls = new int[QUEUE_SIZE];
  private final int[] values = new int[QUEUE_SIZE];
  private final long[] busyTimes = new long[QUEUE_SIZE];
  private final byte[] transfer = new byte[2 * MOST_VALUES];
  private int queued;
  private long busyUntil;

  public ControlByteBus(I2cLink link, Clock clock) {
    super(link, clock);
    busyUntil = clock.now();
  }

  @Override
  public Set<Signal> signals() {
    return Set.of();
  }

  @Override
  public boolean hasOwnI2c() {
    return true;
  }

  @Override
  public void open(Timing timing, boolean backlightOn) {
    link.open(() -> queued = 0);
  }

  /** Sends a control byte alone. Whoever waits for the power after this knows that it is on. */
  @Override
  public void restart() {
    link.requireOpen();
    awaitReady();
    transfer[0] = 0;
    link.write(transfer, 1);
  }

  @Override
  public void writeOnePulse(int instruction, Duration busy) {
    write(Register.INSTRUCTION, instruction, busy);
  }

  @Override
  public void write(Register register, int value, Duration busy) {
    link.requireOpen();
    if (queued == QUEUE_SIZE) {
      flush();
    }
    controls[queued] = register == Register.DATA ? DATA : 0;
    values[queued] = value;
    busyTimes[queued++] = busy.toNanos();
  }

  @Override
  public void flush() {
    int end = queued;
    queued = 0; // If a transfer fails, the rest must not be sent later.
    for (int next = 0; next < end; ) {
      int most = Math.min(MOST_VALUES, link.longestTransfer() / 2);
      next = send(next, Math.min(end, next + most));
    }
  }

  /** Sends as many values as one transfer can carry, and returns the first that is left. */
  private int send(int first, int end) {
    long byteTime = link.isQuick() ? 0 : link.byteTime();
    int length = 0;
    int next = first;
    boolean last = false;
    while (!last) {
      int run = runAt(next, end, byteTime);
      last = run >= SHORTEST_RUN || next + run == end || busyTimes[next] > 2 * byteTime;
      transfer[length++] = (byte) (controls[next] | (last ? 0 : ONE_VALUE_FOLLOWS));
      for (int count = last ? run : 1; count > 0; count--) {
        transfer[length++] = (byte) values[next++];
      }
    }
    clock.waitUntil(busyUntil - LEAD_BYTES * byteTime);
    if (!link.writeIfItFits(transfer, length, true)) {
      return first;
    }
    busyUntil = clock.now() + busyTimes[next - 1];
    return next;
  }

  /** Returns how many values from this one on can share a control byte. */
  private int runAt(int first, int end, long byteTime) {
    int last = first;
    while (last + 1 < end && controls[last + 1] == controls[first] && busyTimes[last] <= byteTime) {
      last++;
    }
    return last - first + 1;
  }

  @Override
  public void awaitReady() {
    flush();
    clock.waitUntil(busyUntil);
  }

  @Override
  public void setBacklight(boolean on) {
    throw new UnsupportedOperationException("The controller does not switch the backlight.");
  }

  @Override
  public I2cPort i2cDevice(int address) {
    return link.at(address);
  }

  @Override
  public void close() {
    if (link.isOpen()) {
      try {
        awaitReady();
      } finally {
        link.close();
      }
    }
  }
}
