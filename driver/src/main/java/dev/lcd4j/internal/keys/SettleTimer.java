package dev.lcd4j.internal.keys;

import java.time.Duration;

/**
 * Makes a change once a contact has been quiet for a while. Each edge of a bounce sets it again,
 * which moves its deadline and starts no second timer. Use it under the dispatcher's lock.
 */
final class SettleTimer {
  private final Dispatcher events;
  private final Duration delay;
  private final Runnable change;
  private boolean isSet;
  private boolean hasTimer;
  private long deadline;

  SettleTimer(Dispatcher events, Duration delay, Runnable change) {
    this.events = events;
    this.delay = delay;
    this.change = change;
  }

  void set() {
    isSet = true;
    deadline = events.clock.now() + delay.toNanos();
    if (!hasTimer) {
      startTimer(delay);
    }
  }

  void cancel() {
    isSet = false;
  }

  private void startTimer(Duration time) {
    hasTimer = true;
    events.clock.after(time, () -> events.run(this::expire));
  }

  private void expire() {
    hasTimer = false;
    long left = deadline - events.clock.now();
    if (isSet && left > 0) {
      startTimer(Duration.ofNanos(left));
    } else if (isSet) {
      isSet = false;
      change.run();
    }
  }
}
