package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Board.Contacts;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Five buttons and an encoder, whose contacts bounce. On the plate, the buttons are its own. */
public final class SimulatedKeys {
  private static final long BOUNCE_NANOS = 200_000;

  private final Clock clock;
  private final @Nullable BiConsumer<Button, Boolean> plate;
  // The encoder's A is CLOCKWISE and its B is ANTICLOCKWISE, as in KeyPins.
  private final Set<Key> closed = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Contacts> watch = new AtomicReference<>();
  private volatile KeyPins named = KeyPins.NONE;
  private long lastEdge;

  /** Takes the clock that stamps the edges, and what works the plate's buttons if there is one. */
  public SimulatedKeys(Clock clock, @Nullable BiConsumer<Button, Boolean> plate) {
    this.clock = clock;
    this.plate = plate;
  }

  Runnable watch(KeyPins keys, Contacts contacts) {
    named = keys;
    closed.removeIf(key -> !key.isButton()); // It may be another kind of encoder now.
    contacts.levels(Set.copyOf(closed));
    watch.set(contacts);
    return () -> watch.compareAndSet(contacts, null);
  }

  private boolean isNamed(Key key) {
    return named.pins().containsValue(key);
  }

  /** Returns whether a pin that the display named is claimed. */
  public boolean holdsPins() {
    return watch.get() != null && !named.pins().isEmpty();
  }

  /** Returns whether the real thing would have this key. One that names no pins has them all. */
  public boolean has(Key key) {
    return named.pins().isEmpty() || isNamed(key) || isOnPlate(key);
  }

  public boolean hasPlate() {
    return plate != null;
  }

  public boolean isOnPlate(Key key) {
    return plate != null && key.isButton() && !isNamed(key);
  }

  /** Closes or opens a button. */
  public void set(Key button, boolean down) {
    if (plate != null && isOnPlate(button)) {
      plate.accept(Button.valueOf(button.name()), down);
    } else {
      move(button, down);
    }
  }

  /** Turns the encoder by one detent, and runs something after each of its edges. */
  public void turn(boolean clockwise, Runnable afterEdge) {
    int edges =
        switch (named.steps()) {
          case FULL -> 4;
          case HALF -> 2;
          case QUARTER -> 1;
        };
    for (int edge = 0; edge < edges; edge++) {
      // The contact that leads moves away from the other, and the other then catches up.
      boolean alike = closed.contains(Key.CLOCKWISE) == closed.contains(Key.ANTICLOCKWISE);
      Key contact = alike == clockwise ? Key.CLOCKWISE : Key.ANTICLOCKWISE;
      move(contact, !closed.contains(contact));
      afterEdge.run();
    }
  }

  private synchronized void move(Key contact, boolean close) {
    boolean moved = close ? closed.add(contact) : closed.remove(contact);
    Contacts watching = watch.get();
    if (!moved || watching == null) {
      return;
    }
    long start = Math.max(clock.now(), lastEdge);
    lastEdge = start + 2 * BOUNCE_NANOS;
    watching.edge(contact, close, start);
    watching.edge(contact, !close, start + BOUNCE_NANOS);
    watching.edge(contact, closed.contains(contact), start + 2 * BOUNCE_NANOS);
  }
}
