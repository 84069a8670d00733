package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bus on GPIO pins. On D0 to D7 every transfer is one pulse. On D4 to D7 it is two, the high
 * nibble first.
 */
public final class GpioBus implements Bus {
  private static final int BUSY_FLAG = 0x80;
  private static final int ALL_BITS = 0xFF;

  // Eight times the slowest Clear that anyone has reported.
  private static final Duration BUSY_LIMIT = Duration.ofMillis(50);

  // Only Clear and Return Home take this long; polling then parks between tries.
  private static final Duration PATIENCE = Duration.ofMillis(1);

  private final PinPlan plan;
  private final Gpio gpio;
  private final Clock clock;
  private final boolean eightBit;
  private final long[] busyUntil = new long[2];
  private final boolean[] polled = new boolean[2];
  private final PollTimer[] pollTimers = new PollTimer[2];
  private int selected;
  private @Nullable ClaimedPins pins;
  private @Nullable Strobe strobe;

  /** Makes the bus for the plan's number of data lines. It claims nothing until opened. */
  public GpioBus(PinPlan plan, Gpio gpio, Clock clock) {
    this.plan = plan;
    this.gpio = gpio;
    this.clock = clock;
    eightBit = plan.pins().containsKey(Signal.D0);
  }

  public PinPlan plan() {
    return plan;
  }

  private Strobe strobe() {
    return whileOpen(strobe);
  }

  private static <T> T whileOpen(@Nullable T part) {
    if (part == null) {
      throw new IllegalStateException("The bus is not open.");
    }
    return part;
  }

  @Override
  public Set<Signal> signals() {
    return plan.pins().keySet();
  }

  @Override
  public boolean canRead() {
    return plan.busyFlag();
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void open(Timing timing, boolean backlightOn) {
    open(timing, backlightOn ? ClaimedPins.BacklightStart.ON : ClaimedPins.BacklightStart.OFF);
  }

  @Override
  public void openKeepingLight(Timing timing) {
    open(timing, ClaimedPins.BacklightStart.KEPT);
  }

  private void open(Timing timing, ClaimedPins.BacklightStart backlight) {
    if (pins != null) {
      throw new IllegalStateException("The bus is already open. Close its display first.");
    }
    Duration cycle = Duration.ofNanos(timing.nanos(Timing.Interval.CYCLE));
    ClaimedPins claimed = ClaimedPins.claim(gpio, plan, () -> clock.waitFor(cycle), backlight);
    try {
      strobe = new Strobe(claimed, plan.dataLines(), timing, clock);
    } catch (RuntimeException e) {
      claimed.close();
      throw e;
    }
    pins = claimed;
    Arrays.setAll(pollTimers, unused -> new PollTimer(timing.pollDelay().toNanos()));
    for (int controller = 0; controller < busyUntil.length; controller++) {
      selected = controller;
      busyFor(Duration.ZERO); // A clock's 0 may lie in the future.
    }
    Arrays.fill(polled, false);
    selected = 0;
  }

  @Override
  public void select(int controller) {
    if (controller != 0 && (controller != 1 || !signals().contains(Signal.E2))) {
      throw new IllegalArgumentException("The wiring has no controller " + controller + ".");
    }
    selected = controller;
  }

  @Override
  public void restart() {
    polled[selected] = false;
    strobe().idle();
  }

  @Override
  public void trustBusyFlag() {
    polled[selected] = canRead();
  }

  @Override
  public void writeOnePulse(int instruction, Duration busy) {
    long notBefore = freeAt();
    strobe().write(selected, Register.INSTRUCTION, firstPulseOf(instruction), notBefore);
    busyFor(busy);
  }

  @Override
  public void write(Register register, int value, Duration busy) {
    long notBefore = freeAt();
    strobe().write(selected, register, firstPulseOf(value), notBefore);
    if (!eightBit) {
      strobe().write(selected, register, value & 0xF, notBefore);
    }
    busyFor(busy);
  }

  private int firstPulseOf(int value) {
    return eightBit ? value & 0xFF : value >> 4 & 0xF;
  }

  /** Reads a byte, sampling only the bits in {@code wanted}. */
  private int receive(Register register, int wanted) {
    int first = strobe().read(selected, register, firstPulseOf(wanted));
    return eightBit ? first : first << 4 | strobe().read(selected, register, wanted & 0xF);
  }

  @Override
  public int readData(Duration busy) {
    requireReading();
    awaitReady();
    int value = receive(Register.DATA, ALL_BITS);
    busyFor(busy);
    return value;
  }

  @Override
  public int readStatus() {
    requireReading();
    return receive(Register.INSTRUCTION, ALL_BITS);
  }

  @Override
  public void awaitReady() {
    clock.waitUntil(freeAt());
  }

  /** Without the flag this does not wait, so the next byte is set up during the last one. */
  private long freeAt() {
    if (polled[selected]) {
      poll();
      busyUntil[selected] = clock.now();
    }
    return busyUntil[selected];
  }

  private void poll() {
    strobe().beginReading(Register.INSTRUCTION);
    clock.waitUntil(pollTimers[selected].firstPoll());
    long start = clock.now();
    long limit = Math.max(start, busyUntil[selected]) + BUSY_LIMIT.toNanos();
    // The time is taken before the flag is read, so a pause of this thread is never a time-out.
    for (long asked = start; receive(Register.INSTRUCTION, BUSY_FLAG) != 0; asked = clock.now()) {
      if (asked > limit) {
        throw new LcdException(
            ("The busy flag never clears, so the module does not answer. Check D7 (GPIO %d),"
                    + " R/W (GPIO %d) and the module's power. To do without the busy flag, keep R/W in the wiring.")
                .formatted(plan.pins().get(Signal.D7), plan.pins().get(Signal.RW)));
      }
      pollTimers[selected].foundBusy(asked);
      if (asked - start > PATIENCE.toNanos()) {
        clock.waitFor(PATIENCE);
      }
    }
  }

  private void busyFor(Duration busy) {
    long now = clock.now();
    busyUntil[selected] = now + busy.toNanos();
    pollTimers[selected].start(now, busy.toNanos());
  }

  private void requireReading() {
    if (!canRead()) {
      throw new UnsupportedOperationException(
          "This wiring is write-only. Reading needs R/W, a level shifter and the busy flag.");
    }
  }

  @Override
  public void setBacklight(boolean on) {
    whileOpen(pins).set(Signal.BACKLIGHT, plan.backlight().level(on));
  }

  @Override
  public void setReset(boolean held) {
    whileOpen(pins).set(Signal.RESET, !held);
  }

  @Override
  public void flush() {
    strobe().endReading();
  }

  @Override
  public void close() {
    ClaimedPins claimed = pins;
    if (claimed == null) {
      return;
    }
    try (claimed) {
      clock.waitUntil(Math.max(busyUntil[0], busyUntil[1]));
      // A freed line may keep its level, and the next program may take R/W to be low.
      strobe().leaveSafe();
    } finally {
      pins = null;
      strobe = null;
    }
  }
}
