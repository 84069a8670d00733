package dev.lcd4j.internal.keys;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongConsumer;

/**
 * The one lock under which keys change their state and queue their events. It is held only briefly,
 * and never while a listener runs or the display is called.
 */
final class Dispatcher {
  final Clock clock;
  final List<Mailbox> mailboxes = new CopyOnWriteArrayList<>();
  private final Map<Object, Runnable> running = new HashMap<>();
  private boolean closed;

  Dispatcher(Clock clock) {
    this.clock = clock;
  }

  /** Makes a change, unless the keys are closed, and then delivers what it has queued. */
  void run(Runnable change) {
    synchronized (this) {
      if (closed) {
        return;
      }
      change.run();
    }
    mailboxes.forEach(Mailbox::deliver);
  }

  /** Makes a change once in each period. What it returns stops that at once, under the lock. */
  Runnable every(Duration period, LongConsumer change) {
    Object timer = new Object();
    LongConsumer whileRunning =
        tick -> {
          if (running.containsKey(timer)) {
            change.accept(tick);
          }
        };
    running.put(timer, clock.every(period, tick -> run(() -> whileRunning.accept(tick))));
    return () -> {
      Runnable stop = running.remove(timer);
      if (stop != null) {
        stop.run();
      }
    };
  }

  void publish(Key key, KeyEvent.Kind kind) {
    KeyEvent event = new KeyEvent(key, kind);
    mailboxes.forEach(mailbox -> mailbox.add(event));
  }

  /** Ends all events and timers, and then makes a last change. */
  synchronized void close(Runnable last) {
    closed = true;
    mailboxes.forEach(Mailbox::close);
    mailboxes.clear();
    running.values().forEach(Runnable::run);
    last.run();
  }
}
