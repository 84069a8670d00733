package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.connection.Connection;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Warns once when the module stops answering, and fails if it is absent at the start or the end.
 */
final class Outages implements Consumer<Health> {
  private static final Duration LAST_CHANCE = Duration.ofSeconds(6);
  private static final Duration POLL = Duration.ofMillis(100);

  private final LcdCommand lcd;
  private volatile boolean started;
  private boolean warned;

  Outages(LcdCommand lcd) {
    this.lcd = lcd;
  }

  /** Throws if the module is absent at the start, which usually means a wrong option. */
  void requireAtStart(Display display) {
    throwFault(display);
    started = true;
  }

  @Override
  public synchronized void accept(Health health) {
    if (started && !warned) {
      health.fault().ifPresent(this::warn);
    }
    warned = started && !health.isWorking();
  }

  private void warn(LcdException fault) {
    lcd.say(fault.getMessage() + " The command keeps running, and will restore the screen.");
  }

  /** Gives the last text a few seconds to reach a module that is away, and throws if it cannot. */
  void requireAtEnd(Display display, Connection connection) {
    if (!started) {
      return;
    }
    for (long left = LAST_CHANCE.dividedBy(POLL);
        left > 0 && !display.health().isWorking();
        left--) {
      connection.await(POLL);
    }
    throwFault(display);
  }

  private static void throwFault(Display display) {
    LcdException fault = display.health().fault().orElse(null);
    if (fault != null) {
      throw fault;
    }
  }
}
