package dev.lcd4j.internal.keys;

import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.keys.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The events that wait for one listener, and the thread that gives them to it. */
final class Mailbox {
  private static final int MOST_WAITING = 4096;

  private final Consumer<KeyEvent> listener;
  private final Log log;
  private final boolean virtualTime;
  private final Deque<KeyEvent> waiting = new ArrayDeque<>();
  private boolean overflowed;
  private boolean busy;
  private boolean closed;

  /** In virtual time there is no thread, and whoever causes an event delivers it. */
  Mailbox(Consumer<KeyEvent> listener, Log log, boolean virtualTime) {
    this.listener = listener;
    this.log = log;
    this.virtualTime = virtualTime;
  }

  void start() {
    if (!virtualTime) {
      Thread thread = new Thread(this::serve, "lcd4j-keys");
      thread.setDaemon(true);
      thread.start();
    }
  }

  synchronized void add(KeyEvent event) {
    // Repeats that piled up would keep a value running after the finger has left the button.
    if (closed || (event.kind() == KeyEvent.Kind.REPEAT && waiting.contains(event))) {
      return;
    }
    if (waiting.size() == MOST_WAITING) {
      waiting.removeFirst();
      overflowed = true;
    }
    waiting.addLast(event);
    notifyAll();
  }

  /** In virtual time, runs the listener now, unless it is running already. */
  void deliver() {
    if (virtualTime) {
      for (KeyEvent event = take(); event != null; event = take()) {
        give(event);
      }
    }
  }

  private void serve() {
    while (awaitEvent()) {
      KeyEvent event = take();
      if (event != null) {
        Thread.interrupted(); // An interrupt from the last call must not disturb this one.
        give(event);
      }
    }
  }

  private synchronized boolean awaitEvent() {
    while (waiting.isEmpty() && !closed) {
      try {
        wait();
      } catch (InterruptedException ignored) {
        // Only close() ends this thread, or later keys would be lost.
      }
    }
    return !closed;
  }

  private synchronized @Nullable KeyEvent take() {
    if (busy || waiting.isEmpty()) {
      return null;
    }
    busy = true;
    return waiting.removeFirst();
  }

  private void give(KeyEvent event) {
    try {
      listener.accept(event);
    } catch (Throwable e) { // Other JVM languages throw checked exceptions from a Consumer.
      if (!isClosed()) { // Drawing on a display that has just been closed is nobody's mistake.
        log.bug("A key listener failed", e);
      }
    }
    if (finish()) {
      log.bug(
          "The oldest key events were dropped",
          new IllegalStateException("A listener fell " + MOST_WAITING + " events behind."));
    }
    log.deliver();
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  /** Returns whether events were dropped while the listener ran. */
  private synchronized boolean finish() {
    boolean dropped = overflowed;
    overflowed = false;
    busy = false;
    return dropped;
  }

  synchronized void close() {
    closed = true;
    waiting.clear();
    notifyAll();
  }
}
