package dev.lcd4j.cli.command;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.input.ArrowKeys;
import dev.lcd4j.cli.input.RawTerminal;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.Keys;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The keys of a command that waits for them. The simulator takes them from the terminal too. */
final class KeyInput implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(20);

  private final LcdCommand lcd;
  private final Connection connection;
  private final @Nullable RawTerminal terminal;

  KeyInput(LcdCommand lcd, Connection connection) {
    this.lcd = lcd;
    this.connection = connection;
    boolean typed = lcd.options.isSimulated() && lcd.environment.isOfProcess();
    terminal = typed ? RawTerminal.open().orElse(null) : null;
    if (terminal != null) {
      lcd.environment.err().println("Use the arrow keys and Enter. Ctrl-C quits.");
    }
  }

  /** Throws if no key could ever come. */
  void requireKeys() {
    if (!lcd.options.isSimulated()) {
      if (gpioKeys().isEmpty() && !connection.bus().hasButtons()) {
        throw new IllegalArgumentException(
            "This display has no keys. Name their GPIO pins, as in --keys up=5,down=6,select=13 or"
                + " --encoder 5,6,13.");
      }
    } else if (terminal == null && !lcd.options.has(Option.WINDOW)) {
      throw new IllegalArgumentException(
          "The simulator has no keys here. Run this in a terminal, add --window, or name a real"
              + " display with its --keys or --encoder.");
    }
  }

  /** Throws if a real display lacks the keys for a menu. */
  void requireSelectKey() {
    if (!lcd.options.isSimulated() && !connection.bus().hasButtons()) {
      requireKeys();
      if (!gpioKeys().contains(Key.SELECT)) {
        throw new IllegalArgumentException(
            "A menu needs a select key. Add select=N to --keys, or the button's pin to --encoder.");
      } else if (Collections.disjoint(gpioKeys(), List.of(Key.UP, Key.DOWN, Key.CLOCKWISE))) {
        throw new IllegalArgumentException(
            "A menu needs a way to move. Add up=N,down=N to --keys, or use --encoder.");
      }
    }
  }

  private Collection<Key> gpioKeys() {
    return lcd.options.forDisplay(false).keys().pins().values();
  }

  /** Lets keys come until something is done, or for a time at most. */
  void await(Keys keys, CompletableFuture<Void> done, Duration time) throws IOException {
    Clock clock = lcd.environment.clock();
    if (!lcd.options.isSimulated() && clock.equals(Clock.system())) {
      done.copy().completeOnTimeout(null, time.toNanos(), TimeUnit.NANOSECONDS).join();
      return;
    }
    // Simulated time has to be moved on.
    ArrowKeys arrows = new ArrowKeys(keys::tap);
    for (Duration left = time; !done.isDone() && left.toNanos() > 0; left = left.minus(POLL)) {
      connection.await(left.compareTo(POLL) < 0 ? left : POLL);
      if (terminal != null) {
        terminal.poll(arrows::accept, done::isDone);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (terminal != null) {
      terminal.close();
    }
  }
}
