package dev.lcd4j.mock;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Signal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The wires between the host and a simulated module, and all that can go wrong with them. */
final class Cable {
  private static final Duration STRAY_STEP = Duration.ofNanos(2000);
  private static final long NEVER = -1;

  final SimulatedModule module;
  final Clock clock;

  private final Map<Signal, Level> host = new EnumMap<>(Signal.class);
  private final Map<Signal, Signal> crossed = new EnumMap<>(Signal.class);
  private final Map<Signal, Level> forced = new EnumMap<>(Signal.class);
  private final @Nullable Tracer tracer;

  private long pulses;
  private long lostPulse = NEVER;
  private long strayAfter = NEVER;
  private long failAfter = NEVER;
  private boolean failForGood;
  private boolean failing;
  private boolean swallowing;

  Cable(SimulatedModule module, Clock clock, Set<Signal> wired, @Nullable Tracer tracer) {
    this.module = module;
    this.clock = clock;
    this.tracer = tracer;
    host.put(Signal.RW, wired.contains(Signal.RW) ? Level.FLOATING : Level.LOW);
    deliver(Signal.RW);
  }

  /** Returns how many enable pulses the host has started. */
  long pulses() {
    return pulses;
  }

  void drive(Signal signal, Level level) {
    checkAlive();
    boolean enable = signal == Signal.E || signal == Signal.E2;
    boolean wasHigh = host.put(signal, level) == Level.HIGH;
    if (enable && !wasHigh && level == Level.HIGH) {
      pulses++;
      swallowing = pulses == lostPulse;
      failing = pulses == failAfter;
    }
    if (!enable || !swallowing || level != Level.HIGH) {
      deliver(signal);
    }
    if (enable && wasHigh && level != Level.HIGH && pulses == strayAfter) {
      strayPulse(signal);
    }
  }

  /** Sets a level that no program asked for, such as a port's at power-up. */
  void force(Signal signal, Level level) {
    host.put(signal, level);
    deliver(signal);
  }

  /** Returns what the host finds on a data line that it does not drive. */
  Level sample(Signal line) {
    checkAlive();
    Level fixed = forced.get(route(line));
    if (fixed != null) {
      return fixed;
    }
    Level level = module.sample(clock.now(), route(line));
    return level == Level.FLOATING && module.isPowered() ? Level.HIGH : level;
  }

  void checkAlive() {
    if (failing) {
      failing = failForGood;
      throw new IllegalStateException("an injected failure");
    }
  }

  private Signal route(Signal signal) {
    return crossed.getOrDefault(signal, signal);
  }

  private void deliver(Signal signal) {
    Signal target = route(signal);
    Level level = host.getOrDefault(signal, Level.FLOATING);
    Level fixed = forced.get(target);
    // A short circuit is not the host driving, so it does not count as contention.
    boolean released = level == Level.FLOATING && target.compareTo(Signal.D0) >= 0;
    send(target, fixed == null || released ? level : fixed);
  }

  private void send(Signal target, Level level) {
    module.drive(clock.now(), target, level);
    if (tracer != null) {
      tracer.record(clock.now(), module.visibleLevels());
    }
  }

  void strayPulse(Signal enable) {
    for (Level level : List.of(Level.HIGH, Level.LOW)) {
      clock.waitFor(STRAY_STEP);
      send(enable, level);
    }
    clock.waitFor(STRAY_STEP);
  }

  void losePulse(int number) {
    lostPulse = pulses + number;
  }

  void strayPulseAfter(int number) {
    strayAfter = pulses + number;
  }

  void failDuring(int number, boolean forGood) {
    failAfter = pulses + number;
    failForGood = forGood;
  }

  /** Ends a failure of the pins, as a new program does. */
  void revive() {
    failing = false;
  }

  boolean isFailing() {
    return failing;
  }

  void fix(Signal signal, Level level) {
    forced.put(signal, level);
    redeliver();
  }

  void cross(Signal a, Signal b) {
    Signal formerlyA = route(a);
    crossed.put(a, route(b));
    crossed.put(b, formerlyA);
    redeliver();
  }

  void mend() {
    forced.clear();
    crossed.clear();
    lostPulse = NEVER;
    strayAfter = NEVER;
    failAfter = NEVER;
    failing = false;
    redeliver();
  }

  private void redeliver() {
    clock.waitFor(STRAY_STEP);
    Signals.ALL.forEach(this::deliver);
    clock.waitFor(STRAY_STEP);
  }
}
