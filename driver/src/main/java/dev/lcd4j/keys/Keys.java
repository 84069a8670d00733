package dev.lcd4j.keys;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

/**
 * A display's keys: buttons and an encoder on {@linkplain KeyPins GPIO pins}, the buttons of
 * Adafruit's RGB LCD plate, the simulator's window, and whatever your own code adds. Every method
 * may be called from any thread.
 *
 * <pre>{@code
 * lcd.keys().onPress(Key.SELECT, () -> lcd.show("Hello"));
 * lcd.keys().tap(Key.SELECT); // As a remote control might.
 * }</pre>
 *
 * <p>Only lcd4j implements this interface, and it may gain methods.
 */
public interface Keys {
  /** A listener's registration. */
  interface Subscription extends AutoCloseable {
    /** Stops the events, also those that are waiting. It does not wait for a running listener. */
    @Override
    void close();
  }

  /**
   * Gives a listener every event from now on, in order, until the display closes.
   *
   * <p>Each listener has a daemon thread of its own, so a slow one delays neither the display nor
   * another listener. Up to 4096 events wait for it, after which the oldest are dropped with a
   * warning. Repeats do not pile up. Whatever it throws is logged. On a mock in virtual time, it
   * runs on the thread that works the key or advances the time.
   *
   * @param listener takes the events
   * @return what stops them
   */
  Subscription listen(Consumer<KeyEvent> listener);

  /**
   * As {@link #listen}, for the presses of one key alone.
   *
   * @param key which key
   * @param action runs once for each press or detent
   * @return what stops it
   */
  default Subscription onPress(Key key, Runnable action) {
    requireNonNull(key, "key");
    requireNonNull(action, "action");
    return listen(
        event -> {
          if (event.key() == key && event.kind() == KeyEvent.Kind.PRESS) {
            action.run();
          }
        });
  }

  /**
   * Reports that a key of your own went down. A button then repeats until {@link #release}, and
   * pressing it again meanwhile does nothing. A detent needs no release. Nothing is debounced, and
   * nothing happens once the display is closed.
   *
   * @param key which key
   */
  void press(Key key);

  /**
   * Reports that a key of your own came up. It does nothing unless {@link #press} came before.
   *
   * @param key which key
   */
  void release(Key key);

  /**
   * Reports a short press of a key of your own, such as one on a remote control.
   *
   * @param key which key
   */
  void tap(Key key);
}
