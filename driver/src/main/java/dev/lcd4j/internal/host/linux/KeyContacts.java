package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.Board.Contacts;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.keys.Key;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Names each pin's edges by their key. Two buttons for one key act as if wired in parallel. */
final class KeyContacts implements EdgeListener {
  private final Map<Integer, Key> keys;
  private final Contacts contacts;
  private final Set<Integer> closedPins = new HashSet<>();

  KeyContacts(Map<Integer, Key> keys, Contacts contacts) {
    this.keys = keys;
    this.contacts = contacts;
  }

  @Override
  public void levels(Set<Integer> closed) {
    closedPins.clear();
    closedPins.addAll(closed);
    contacts.levels(closedKeys());
  }

  @Override
  public void edge(int pin, boolean closed, long nanos) {
    if (closed) {
      closedPins.add(pin);
    } else {
      closedPins.remove(pin);
    }
    Key key = keys.get(pin);
    if (key != null) {
      contacts.edge(key, closedKeys().contains(key), nanos);
    }
  }

  private Set<Key> closedKeys() {
    Set<Key> closed = EnumSet.noneOf(Key.class);
    closedPins.forEach(pin -> closed.add(keys.get(pin)));
    return closed;
  }

  @Override
  public void failed(LcdException cause) {
    contacts.failed(cause);
  }
}
