package dev.lcd4j.internal.keys;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.keys.Keys;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All of a display's keys. The plate's buttons are polled only while someone listens. */
public final class DisplayKeys implements Keys {
  private final Dispatcher events;
  private final Log log;
  private final PinWatch pins;
  private final boolean virtualTime;
  private final @Nullable Supplier<Set<Button>> plate;
  private final Map<Key, PushButton> ownButtons = new EnumMap<>(Key.class);
  private @Nullable PlateKeys polls;
  private volatile boolean closed;

  /**
   * Makes the keys.
   *
   * @param plate reads the plate's buttons, if there is one
   */
  public DisplayKeys(
      Board board, KeyPins named, @Nullable Supplier<Set<Button>> plate, Clock clock) {
    this.plate = plate;
    virtualTime = board.hasVirtualTime();
    events = new Dispatcher(clock);
    log = new Log(clock);
    pins = new PinWatch(board, named, events, log);
  }

  /** Claims the GPIO pins, or throws and holds none. */
  public void open() {
    pins.start();
  }

  @Override
  public Subscription listen(Consumer<KeyEvent> listener) {
    Mailbox mailbox = new Mailbox(requireNonNull(listener, "listener"), log, virtualTime);
    if (closed) {
      throw new IllegalStateException("The display is closed.");
    }
    PlateKeys fresh = plate == null ? null : new PlateKeys(plate, events, log);
    if (fresh != null) {
      fresh.readFirst();
    }
    events.run(
        () -> {
          events.mailboxes.add(mailbox);
          mailbox.start();
          if (polls == null && fresh != null) {
            polls = fresh;
            fresh.start();
          }
        });
    return () -> events.run(() -> remove(mailbox));
  }

  private void remove(Mailbox mailbox) {
    mailbox.close();
    events.mailboxes.remove(mailbox);
    if (events.mailboxes.isEmpty()) {
      stopPolls();
    }
  }

  private void stopPolls() {
    if (polls != null) {
      polls.stop();
      polls = null;
    }
  }

  @Override
  public void press(Key key) {
    events.run(() -> set(key, true));
  }

  @Override
  public void release(Key key) {
    events.run(() -> set(key, false));
  }

  @Override
  public void tap(Key key) {
    events.run(
        () -> {
          set(key, false);
          set(key, true);
          set(key, false);
        });
  }

  private void set(Key key, boolean down) {
    if (key.isButton()) {
      ownButtons.computeIfAbsent(key, unused -> new PushButton(key, events)).set(down);
    } else if (down) {
      events.publish(key, KeyEvent.Kind.PRESS);
    }
  }

  /** Ends all events and frees the pins. It does not wait for a listener that is running. */
  public void close() {
    closed = true;
    events.close(this::stopPolls);
    pins.close();
  }
}
