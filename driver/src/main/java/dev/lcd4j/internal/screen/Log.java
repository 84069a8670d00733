package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Clock;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A display's log messages. The application's log may go to that very display, so messages are
 * noted under its lock and delivered afterwards, and those that a delivery causes are dropped.
 */
public final class Log {
  private static final int MOST_WAITING = 16;
  private static final Duration QUIET_TIME = Duration.ofMinutes(1);
  private static final ThreadLocal<Boolean> DELIVERING = ThreadLocal.withInitial(() -> false);

  private final Queue<Consumer<Logger>> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Clock clock;
  private final Topic faults = new Topic();
  private final Topic bugs = new Topic();

  /** Warnings of one kind, of which one a minute is logged. */
  private final class Topic {
    private long unreported;
    private long quietUntil = Long.MIN_VALUE;

    synchronized void warn(String what, Consumer<String> note) {
      if (clock.now() < quietUntil || DELIVERING.get()) {
        unreported++;
        return;
      }
      note.accept(
          unreported == 0 ? what : what + " (and " + unreported + " times since the last warning)");
      unreported = 0;
      quietUntil = clock.now() + QUIET_TIME.toNanos();
    }
  }

  public Log(Clock clock) {
    this.clock = clock;
  }

  /** Notes a fault in the hardware. */
  public void fault(String what, Throwable cause) {
    faults.warn(what, text -> note(logger -> logger.warn("{}: {}", text, cause.getMessage())));
  }

  /** Notes what the application's own code threw, with its stack. */
  public void bug(String what, Throwable cause) {
    clock.reportFailure(cause);
    bugs.warn(what, text -> note(logger -> logger.warn(text, cause)));
  }

  void debug(String text) {
    note(logger -> logger.debug(text));
  }

  private void note(Consumer<Logger> message) {
    if (!DELIVERING.get() && !waiting.offer(message)) {
      waiting.poll(); // The log is stuck, so the oldest message is dropped.
      waiting.offer(message);
    }
  }

  boolean hasNews() {
    return !waiting.isEmpty() && !DELIVERING.get();
  }

  /** Hands over what was noted. The display must not be locked. */
  public void deliver() {
    if (!hasNews()) {
      return;
    }
    DELIVERING.set(true);
    try {
      for (Consumer<Logger> next = waiting.poll(); next != null; next = waiting.poll()) {
        next.accept(LoggerFactory.getLogger("dev.lcd4j.Display"));
      }
    } catch (RuntimeException | Error brokenLog) {
      waiting.clear(); // There is nowhere left to tell of that.
    } finally {
      DELIVERING.remove();
    }
  }
}
