package dev.lcd4j.internal.keys;

import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent.Kind;
import java.time.Duration;

/**
 * One button's debounce, repeat and long press. A press counts at its first edge, so it is never
 * delayed. Only the release waits, until the contact has stayed open.
 */
final class PushButton {
  // Ten times the bounce of a usual button, and still less than the gap in a quick double press.
  private static final Duration OPEN_TIME = Duration.ofMillis(20);
  private static final Duration TICK = Duration.ofMillis(100);
  private static final int FIRST_REPEAT = 5;
  private static final int LONG_PRESS = 10;

  private final Key key;
  private final Dispatcher events;
  private final SettleTimer opened;
  private Runnable stopTicks = () -> {};
  private boolean closed;
  private long bouncesUntil = Long.MIN_VALUE;
  private boolean down;
  private boolean wasLong;

  PushButton(Key key, Dispatcher events) {
    this.key = key;
    this.events = events;
    opened = new SettleTimer(events, OPEN_TIME, this::release);
  }

  /** Takes a level that no edge led to. A button that is found closed gives no press. */
  void assume(boolean level) {
    opened.cancel();
    closed = level;
    if (!level) {
      release();
    }
  }

  /** Takes an edge. Its own time decides, since a busy machine reads several edges at once. */
  void edge(boolean level, long nanos) {
    if (level == closed) {
      return;
    }
    closed = level;
    opened.cancel();
    if (!level) {
      bouncesUntil = nanos + OPEN_TIME.toNanos();
      opened.set();
    } else if (nanos >= bouncesUntil) {
      release();
      press();
    }
  }

  /** Takes a level that needs no debounce. */
  void set(boolean level) {
    closed = level;
    if (!level) {
      release();
    } else if (!down) {
      press();
    }
  }

  private void press() {
    down = true;
    wasLong = false;
    events.publish(key, Kind.PRESS);
    stopTicks = events.every(TICK, this::tick);
  }

  private void tick(long tick) {
    if (closed && tick >= LONG_PRESS && !wasLong) {
      wasLong = true;
      events.publish(key, Kind.LONG_PRESS);
    }
    if (closed && tick >= FIRST_REPEAT) {
      events.publish(key, Kind.REPEAT);
    }
  }

  private void release() {
    if (down) {
      down = false;
      stopTicks.run();
      events.publish(key, Kind.RELEASE);
    }
  }
}
