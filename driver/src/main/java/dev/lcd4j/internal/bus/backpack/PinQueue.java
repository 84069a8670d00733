package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import java.util.Arrays;

/** Values for an expander's pins, waiting to be sent. Each will last for a byte's time at least. */
final class PinQueue {
  // A whole 20x4 with eight new glyphs fits, and Linux takes up to 8192.
  private static final int SIZE = 1024;

  private final I2cLink link;
  private final Clock clock;
  private final int prefixLength;
  private final byte[] values = new byte[SIZE];
  private final byte[] transfer;
  private int queued;
  private long busyAfterQueue;
  private long busyUntil;
  private long lastTransfer;

  PinQueue(I2cLink link, byte[] prefix, Clock clock) {
    this.link = link;
    this.clock = clock;
    lastTransfer = clock.now();
    busyUntil = lastTransfer;
    prefixLength = prefix.length;
    transfer = Arrays.copyOf(prefix, prefixLength + SIZE);
  }

  boolean isEmpty() {
    return queued == 0;
  }

  boolean isFull() {
    return queued == SIZE;
  }

  void add(int pins) {
    values[queued++] = (byte) pins;
    busyAfterQueue = Math.max(0, busyAfterQueue - link.byteTime());
  }

  /** Notes that the controller is busy for so long after the last value. */
  void busyFor(long nanos) {
    busyAfterQueue = nanos;
  }

  /** Returns for how long the controller will still be busy after the last value. */
  long busyTime() {
    return busyAfterQueue;
  }

  void discard() {
    queued = 0;
    busyAfterQueue = 0;
  }

  /** Returns once the controller has finished with what was sent. */
  void awaitReady() {
    clock.waitUntil(busyUntil);
  }

  /** Has the link measure its speed, with transfers that only repeat the pins' present levels. */
  void measure(int pins) {
    Arrays.fill(transfer, prefixLength, transfer.length, (byte) pins);
    link.measureOnce(transfer);
  }

  /** Sends all values. With {@code strobes}, their timing matters to the controller. */
  void send(boolean strobes) {
    int end = queued;
    long busy = busyAfterQueue;
    discard(); // If a transfer fails, its bytes must not be sent again.
    for (int next = 0; next < end; ) {
      int count = link.isQuick() ? 1 : Math.min(end - next, link.longestTransfer() - prefixLength);
      System.arraycopy(values, next, transfer, prefixLength, count);
      if (link.isQuick()) {
        clock.waitUntil(lastTransfer + link.byteTime());
      }
      if (!link.writeIfItFits(transfer, prefixLength + count, strobes)) {
        continue;
      }
      lastTransfer = clock.now();
      busyUntil = lastTransfer + busy;
      next += count;
    }
  }
}
