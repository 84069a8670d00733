package dev.lcd4j.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.bus.Timing.Interval;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A write-only 4-bit bus through a PCF8574. It queues port values and sends many in one I²C
 * transfer, so the time that a byte takes on the wire is its unit of waiting.
 */
public final class BackpackBus implements Bus {
  // A whole 20x4 with eight new glyphs fits, and Linux takes up to 8192.
  private static final int QUEUE_SIZE = 1024;
  private static final int CLOCKS_PER_BYTE = 9;

  // A longer wait ends the transfer, which leaves the I²C bus to other devices.
  private static final long LONGEST_PADDING = 500_000;

  private final I2cPort port;
  private final BackpackLayout layout;
  private final Clock clock;
  private final long byteTime;
  private final int rs;
  private final int enable;
  private final int light;
  private final int[] nibbles = new int[16];
  private final byte[] queue = new byte[QUEUE_SIZE];

  private boolean open;
  private int bytesPerLevel;
  private int queued;
  private int pins;
  private boolean backlightOn;
  private long busyAfterQueue;
  private long busyUntil;

  /** Makes a bus whose timing holds up to the given I²C speed. */
  public BackpackBus(I2cPort port, BackpackLayout layout, int kilohertz, Clock clock) {
    this.port = port;
    this.layout = layout;
    this.clock = clock;
    byteTime = CLOCKS_PER_BYTE * 1_000_000L / kilohertz;
    rs = mask(layout, Signal.RS);
    enable = mask(layout, Signal.E);
    light = mask(layout, Signal.BACKLIGHT);
    for (int nibble = 0; nibble < nibbles.length; nibble++) {
      for (int bit = 0; bit < 4; bit++) {
        nibbles[nibble] |= (nibble >> bit & 1) * mask(layout, Signal.DATA.get(4 + bit));
      }
    }
  }

  private static int mask(BackpackLayout layout, Signal signal) {
    Integer bit = layout.bits().get(signal);
    return bit == null ? 0 : 1 << bit;
  }

  @Override
  public Set<Signal> signals() {
    return layout.bits().keySet();
  }

  @Override
  public boolean canRead() {
    return false;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void open(Timing timing, boolean backlightOn) {
    if (open) {
      throw new IllegalStateException("The bus is already open. Close its display first.");
    }
    long longest = Stream.of(Interval.values()).mapToLong(timing::nanos).max().orElseThrow();
    bytesPerLevel = (int) Math.max(1, (longest + byteTime - 1) / byteTime);
    this.backlightOn = backlightOn;
    idle();
    open = true;
  }

  @Override
  public void select(int controller) {
    if (controller != 0) {
      throw new IllegalArgumentException("A backpack has no controller " + controller + ".");
    }
  }

  @Override
  public void restart() {
    requireOpen();
    flush();
    idle();
  }

  /** The port powers up all high, which is a read cycle, so E falls before anything else moves. */
  private void idle() {
    int found = port.read();
    // Data bits read as the module drives them; a high on this port is only a weak pull-up.
    int released = (found & mask(layout, Signal.RW)) == 0 ? 0 : nibbles[0xF];
    set((found | released) & ~enable);
    set(pins & nibbles[0xF]);
    flush();
  }

  @Override
  public void trustBusyFlag() {}

  @Override
  public void writeOnePulse(int instruction, Duration busy) {
    prepare(Register.INSTRUCTION);
    pulse(instruction >> 4 & 0xF);
    busyAfterQueue = busy.toNanos();
  }

  @Override
  public void write(Register register, int value, Duration busy) {
    prepare(register);
    pulse(value >> 4 & 0xF);
    pulse(value & 0xF);
    busyAfterQueue = busy.toNanos();
  }

  /** Sets RS, and queues enough that E can rise with the next byte. */
  private void prepare(Register register) {
    requireOpen();
    if (busyAfterQueue > LONGEST_PADDING) {
      flush();
    }
    int wanted = register == Register.DATA ? rs : 0;
    if ((pins & rs) != wanted) {
      set(pins ^ rs); // All bits change at once, so RS needs a byte of its own to settle.
    }
    while (busyAfterQueue > byteTime) {
      append();
    }
  }

  private void pulse(int nibble) {
    set((pins & rs) | nibbles[nibble] | enable);
    set(pins & ~enable);
  }

  private void set(int levels) {
    pins = (levels & ~light) | (layout.backlightPolarity().level(backlightOn) ? light : 0);
    for (int i = 0; i < bytesPerLevel; i++) {
      append();
    }
  }

  private void append() {
    if (queued == queue.length) {
      flush();
    }
    queue[queued++] = (byte) pins;
    busyAfterQueue = Math.max(0, busyAfterQueue - byteTime);
  }

  @Override
  public int readData(Duration busy) {
    return readStatus();
  }

  @Override
  public int readStatus() {
    throw new UnsupportedOperationException("A backpack is write-only here.");
  }

  @Override
  public void awaitReady() {
    flush();
    clock.waitUntil(busyUntil);
  }

  @Override
  public void setBacklight(boolean on) {
    requireOpen();
    if (light == 0) {
      throw new UnsupportedOperationException("The backpack layout has no backlight bit.");
    }
    backlightOn = on;
    set(pins);
  }

  @Override
  public void setReset(boolean held) {
    throw new UnsupportedOperationException("A backpack has no /RESET line.");
  }

  @Override
  public void flush() {
    if (queued > 0) {
      int length = queued;
      long busy = busyAfterQueue;
      queued = 0; // If the transfer fails, its bytes must not be sent again.
      busyAfterQueue = 0;
      clock.waitUntil(busyUntil);
      port.write(queue, length);
      busyUntil = clock.now() + busy;
    }
  }

  private void requireOpen() {
    if (!open) {
      throw new IllegalStateException("The bus is not open.");
    }
  }

  @Override
  public void close() {
    if (open) {
      open = false;
      awaitReady();
    }
  }
}
