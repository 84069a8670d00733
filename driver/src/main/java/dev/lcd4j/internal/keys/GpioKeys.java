package dev.lcd4j.internal.keys;

import dev.lcd4j.bus.Board.Contacts;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins.Steps;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gives each contact's edges to its button, or to the encoder. */
final class GpioKeys implements Contacts {
  private final Dispatcher events;
  private final Consumer<LcdException> onFailure;
  private final Map<Key, PushButton> buttons = new EnumMap<>(Key.class);
  private final Encoder encoder;

  GpioKeys(Steps steps, Dispatcher events, Consumer<LcdException> onFailure) {
    this.events = events;
    this.onFailure = onFailure;
    encoder = new Encoder(steps, events);
    for (Key key : Key.values()) {
      if (key.isButton()) {
        buttons.put(key, new PushButton(key, events));
      }
    }
  }

  @Override
  public void levels(Set<Key> closed) {
    events.run(
        () -> {
          buttons.forEach((key, button) -> button.assume(closed.contains(key)));
          encoder.assume(
              (closed.contains(Key.CLOCKWISE) ? Encoder.A : 0)
                  | (closed.contains(Key.ANTICLOCKWISE) ? Encoder.B : 0));
        });
  }

  @Override
  public void edge(Key contact, boolean closed, long nanos) {
    PushButton button = buttons.get(contact);
    if (button != null) {
      events.run(() -> button.edge(closed, nanos));
    } else {
      int bit = contact == Key.CLOCKWISE ? Encoder.A : Encoder.B;
      events.run(() -> encoder.edge(bit, closed, nanos));
    }
  }

  @Override
  public void failed(LcdException cause) {
    levels(Set.of()); // Or a button that was down would repeat for ever.
    onFailure.accept(cause);
  }
}
