package dev.lcd4j.pages;

import dev.lcd4j.bus.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** Logs what the application's code threw. Each message is logged once a minute at most. */
final class Warnings {
  private static final long QUIET_TIME = Duration.ofMinutes(1).toNanos();
  private static final int MOST_TOPICS = 64;

  private final Clock clock;
  private final Map<String, Long> lastWarned = new HashMap<>();

  Warnings(Clock clock) {
    this.clock = clock;
  }

  void warn(String what, Throwable cause) {
    if (isDue(what)) {
      LoggerFactory.getLogger(Pages.class).warn(what, cause);
    }
    clock.reportFailure(cause);
  }

  private synchronized boolean isDue(String what) {
    long now = clock.now();
    lastWarned.values().removeIf(time -> now - time >= QUIET_TIME);
    return lastWarned.size() < MOST_TOPICS && lastWarned.putIfAbsent(what, now) == null;
  }
}
