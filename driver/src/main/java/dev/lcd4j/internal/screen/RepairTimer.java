package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Clock;
import java.time.Duration;

/** Says when the next repair in the background is due. It is used under the display's lock. */
final class RepairTimer {
  private static final Duration FIRST_RETRY = Duration.ofMillis(20);
  // A start takes up to another two seconds, and a module must be back on within five.
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(2);

  private final Clock clock;
  private final Duration interval;
  private final Runnable repair;
  private Duration backOff = FIRST_RETRY;
  private Runnable cancel = () -> {};

  /** An interval of zero means that a working display is never repaired. */
  RepairTimer(Clock clock, Duration interval, Runnable repair) {
    this.clock = clock;
    this.interval = interval;
    this.repair = repair;
  }

  void startInterval() {
    stop();
    backOff = FIRST_RETRY;
    if (!interval.isZero()) {
      cancel = clock.after(interval, repair);
    }
  }

  /** Waits twice as long each time, up to a limit. */
  void startRetry() {
    stop();
    cancel = clock.after(backOff, repair);
    Duration doubled = backOff.multipliedBy(2);
    backOff = doubled.compareTo(LONGEST_RETRY) < 0 ? doubled : LONGEST_RETRY;
  }

  void stop() {
    cancel.run();
    cancel = () -> {};
  }
}
