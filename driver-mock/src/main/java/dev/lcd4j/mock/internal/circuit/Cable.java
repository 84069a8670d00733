package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Signal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The wires between the host and a simulated module, and all that can go wrong with them. */
public final class Cable {
  /** A logic analyser on the module's pins. */
  public interface Probe {
    void record(long time, int levels);
  }

  private static final Duration STRAY_STEP = Duration.ofNanos(2000);
  private static final long NEVER = -1;

  public final ModulePins module;
  public final Clock clock;

  private final Map<Signal, Drive> host = new EnumMap<>(Signal.class);
  private final Map<Signal, Signal> crossed = new EnumMap<>(Signal.class);
  private final Map<Signal, Drive> forced = new EnumMap<>(Signal.class);
  private final @Nullable Probe probe;

  private long pulses;
  private long lostPulse = NEVER;
  private long strayAfter = NEVER;
  private long failAfter = NEVER;
  private long interruptAt = NEVER;
  private boolean interruptible;
  private boolean cutShort;
  private boolean failForGood;
  private boolean failing;
  private boolean swallowing;

  public Cable(ModulePins module, Clock clock, Set<Signal> wired, @Nullable Probe probe) {
    this.module = module;
    this.clock = clock;
    this.probe = probe;
    host.put(Signal.RW, wired.contains(Signal.RW) ? Drive.FLOATING : Drive.LOW);
    deliver(Signal.RW);
  }

  /** Returns how many enable pulses the host has started. */
  public long pulses() {
    return pulses;
  }

  public void drive(Signal signal, Drive level) {
    checkAlive();
    boolean enable = signal == Signal.E || signal == Signal.E2;
    boolean wasHigh = host.put(signal, level) == Drive.HIGH;
    if (enable && !wasHigh && level == Drive.HIGH) {
      countPulse();
    }
    if (!enable || !swallowing || level != Drive.HIGH) {
      deliver(signal);
    }
    if (enable && wasHigh && level != Drive.HIGH && pulses == strayAfter) {
      strayPulse(signal);
    }
  }

  private void countPulse() {
    pulses++;
    swallowing = pulses == lostPulse;
    failing = pulses == failAfter;
    if (pulses == interruptAt) {
      Thread.currentThread().interrupt();
      cutShort = true;
    }
  }

  /** Carries a byte from a controller's own I²C, which counts as one pulse. */
  void carry(boolean data, int value) {
    countPulse();
    for (int times = swallowing ? 0 : pulses == strayAfter ? 2 : 1; times > 0; times--) {
      module.chips().get(0).take(clock.now(), data, value);
    }
  }

  /** Sets a level that no program asked for, such as a port's at power-up. */
  public void force(Signal signal, Drive level) {
    host.put(signal, level);
    deliver(signal);
  }

  /** Returns what the host finds on a data line that it does not drive. */
  public Drive sample(Signal line) {
    checkAlive();
    Drive fixed = forced.get(destination(line));
    if (fixed != null) {
      return fixed;
    }
    Drive level = module.sample(clock.now(), destination(line));
    return level == Drive.FLOATING && module.isPowered() ? Drive.HIGH : level;
  }

  /** Returns whether a fault holds a line low. */
  boolean isShorted(Signal line) {
    return forced.get(destination(line)) == Drive.LOW;
  }

  /** Begins a call on a pin or a port. Some give up when their thread has been interrupted. */
  void beginCall() {
    cutShort = interruptible;
    checkAlive();
    cutShort = false;
  }

  void checkAlive() {
    if (cutShort && Thread.currentThread().isInterrupted()) {
      cutShort = false;
      throw new IllegalStateException("gave up on an interrupt", new InterruptedException());
    }
    if (failing) {
      failing = failForGood;
      throw new IllegalStateException("an injected failure");
    }
  }

  private Signal destination(Signal signal) {
    return crossed.getOrDefault(signal, signal);
  }

  private void deliver(Signal signal) {
    Signal target = destination(signal);
    Drive level = host.getOrDefault(signal, Drive.FLOATING);
    Drive fixed = forced.get(target);
    // A short circuit is not the host driving, so it does not count as contention.
    send(target, fixed == null ? level : fixed, level != Drive.FLOATING && fixed != Drive.FLOATING);
  }

  private void send(Signal target, Drive level, boolean byHost) {
    module.set(clock.now(), target, level, byHost);
    if (probe != null) {
      probe.record(clock.now(), module.visibleLevels());
    }
  }

  public void strayPulse(Signal enable) {
    for (Drive level : List.of(Drive.HIGH, Drive.LOW)) {
      clock.waitFor(STRAY_STEP);
      send(enable, level, true);
    }
    clock.waitFor(STRAY_STEP);
  }

  public void losePulse(int number) {
    lostPulse = pulses + number;
  }

  public void strayPulseAfter(int number) {
    strayAfter = pulses + number;
  }

  public void failDuring(int number, boolean forGood) {
    failAfter = pulses + number;
    failForGood = forGood;
  }

  public void interruptDuring(int number) {
    interruptAt = pulses + number;
    interruptible = true;
  }

  /** Ends a failure of the pins, as a new program does. */
  public void revive() {
    failing = false;
  }

  public boolean isFailing() {
    return failing;
  }

  public void fix(Signal signal, Drive level) {
    forced.put(signal, level);
    redeliver();
  }

  public void cross(Signal a, Signal b) {
    Signal formerlyA = destination(a);
    crossed.put(a, destination(b));
    crossed.put(b, formerlyA);
    redeliver();
  }

  public void mend() {
    forced.clear();
    crossed.clear();
    lostPulse = NEVER;
    strayAfter = NEVER;
    failAfter = NEVER;
    interruptAt = NEVER;
    failing = false;
    redeliver();
  }

  private void redeliver() {
    clock.waitFor(STRAY_STEP);
    Signals.ALL.forEach(this::deliver);
    clock.waitFor(STRAY_STEP);
  }
}
