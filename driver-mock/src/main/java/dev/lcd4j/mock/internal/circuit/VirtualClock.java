package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Time that jumps ahead instead of passing, so that tests are exact and never sleep. Ticks go by
 * the time given to {@link #advance} alone, so that a slow bus does not change how many there are.
 */
public final class VirtualClock implements Clock {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private record Tick(Ticks source, long number, long due) {}

  private static final class Ticks {
    final long period;
    final LongConsumer onTick;
    long due;
    long given;

    Ticks(long from, long period, LongConsumer onTick) {
      this.period = period;
      this.onTick = onTick;
      due = from + period;
    }
  }

  private final boolean realTicks;
  private final AtomicLong now = new AtomicLong();
  private final List<Ticks> running = new ArrayList<>();
  private long advanced;
  private @Nullable Throwable failure;

  public VirtualClock() {
    this(false);
  }

  /** Makes a clock whose ticks may come in real time, though its waits still take none. */
  public VirtualClock(boolean realTicks) {
    this.realTicks = realTicks;
  }

  @Override
  public long now() {
    return now.get();
  }

  @Override
  public void waitUntil(long deadline) {
    if (deadline > now.get()) {
      now.accumulateAndGet(deadline, Math::max);
    }
  }

  @Override
  public synchronized Runnable every(Duration period, LongConsumer onTick) {
    if (period.isNegative() || period.isZero()) {
      throw new IllegalArgumentException("A period is above zero, not " + period + ".");
    }
    long nanos = (period.compareTo(CENTURY) < 0 ? period : CENTURY).toNanos();
    if (realTicks) {
      long start = now();
      return Clock.system()
          .every(
              period,
              tick -> {
                waitUntil(start + tick * nanos);
                onTick.accept(tick);
              });
    }
    Ticks ticks = new Ticks(advanced, nanos, onTick);
    running.add(ticks);
    return () -> stop(ticks);
  }

  private synchronized void stop(Ticks ticks) {
    running.remove(ticks);
  }

  @Override
  public synchronized void reportFailure(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  /** Returns the first thing that was reported since {@link #clearFailure}. */
  public synchronized Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  public synchronized void clearFailure() {
    failure = null;
  }

  /** Moves on, and gives each tick that falls due, in order, on this thread. */
  public void advance(Duration time) {
    if (realTicks) {
      throw new IllegalStateException(
          "This mock runs by itself. To step it, leave out realTime().");
    } else if (time.isNegative() || time.compareTo(CENTURY.minusNanos(now())) > 0) {
      throw new IllegalArgumentException(
          "Time goes forward, and for a century in all. It cannot advance by " + time + ".");
    }
    long from;
    synchronized (this) {
      from = advanced;
    }
    long offset = now() - from;
    long end = from + time.toNanos();
    // No lock is held during a tick, which may start or stop others.
    for (Tick tick = next(end); tick != null; tick = next(end)) {
      waitUntil(offset + tick.due());
      tick.source().onTick.accept(tick.number());
    }
    waitUntil(offset + end);
  }

  private synchronized @Nullable Tick next(long end) {
    Ticks first = running.stream().min(Comparator.comparingLong(ticks -> ticks.due)).orElse(null);
    if (first == null || first.due > end) {
      advanced = Math.max(advanced, end);
      return null;
    }
    advanced = first.due;
    first.due += first.period;
    return new Tick(first, ++first.given, advanced);
  }
}
