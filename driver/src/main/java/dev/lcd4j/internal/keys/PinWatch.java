package dev.lcd4j.internal.keys;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.keys.KeyPins;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Holds the keys' GPIO pins while the display is open, and claims them again after a fault. */
final class PinWatch {
  private static final Duration RETRY = Duration.ofSeconds(5);

  private final Board board;
  private final KeyPins pins;
  private final Dispatcher events;
  private final Log log;
  private @Nullable Runnable free;
  private @Nullable Runnable cancelRetry;
  private boolean closed;

  PinWatch(Board board, KeyPins pins, Dispatcher events, Log log) {
    this.board = board;
    this.pins = pins;
    this.events = events;
    this.log = log;
  }

  /** Claims the pins unless it has them, or throws an {@link LcdException}. */
  synchronized void start() {
    if (free == null && !closed) {
      free = board.watch(pins, new GpioKeys(pins.steps(), events, this::failed));
    }
  }

  private void failed(LcdException cause) {
    synchronized (this) {
      free = null;
      if (!closed && cancelRetry == null) {
        cancelRetry = events.clock.after(RETRY, this::retry);
      }
    }
    log.fault("The keys do not work", cause);
    log.deliver();
  }

  private void retry() {
    synchronized (this) {
      cancelRetry = null;
    }
    try {
      start();
    } catch (LcdException e) {
      failed(e);
    }
  }

  void close() {
    Runnable held;
    synchronized (this) {
      closed = true;
      if (cancelRetry != null) {
        cancelRetry.run();
      }
      held = free;
    }
    if (held != null) {
      held.run(); // It waits for the reading thread, which may be on its way into failed().
    }
  }
}
