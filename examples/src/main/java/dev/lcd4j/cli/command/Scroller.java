package dev.lcd4j.cli.command;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.frame.Frame;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Scrolls long lines. Unlike a marquee, a line goes on where it was when only its numbers change,
 * or the end of one that a script updates every second would never show.
 */
final class Scroller implements BiConsumer<Frame, String> {
  private static final Duration SLACK = Duration.ofSeconds(1);

  private record Seen(long first, long last) {}

  private final Clock clock;
  private final long step;
  private final long restingSteps;
  private final Map<String, Seen> lines = new HashMap<>();

  /** Takes the time for one cell, and how long a new line rests before it moves. */
  Scroller(Clock clock, Duration step, Duration rest) {
    this.clock = clock;
    this.step = step.toNanos();
    restingSteps = rest.dividedBy(step);
  }

  @Override
  public synchronized void accept(Frame row, String line) {
    long now = clock.now();
    lines.values().removeIf(seen -> now - seen.last > step + SLACK.toNanos());
    long first =
        lines.merge(
                line.replaceAll("[\\d ]+", " "),
                new Seen(now, now),
                (before, unused) -> new Seen(before.first, now))
            .first;
    row.marquee(line, Math.max(0, (now - first) / step - restingSteps));
  }
}
