package dev.lcd4j.keys;

import static java.util.Objects.requireNonNull;

/**
 * Something that a key did. A button gives a press and later a release, with repeats and a long
 * press between them if it is held. A detent of an encoder gives a press and nothing else.
 *
 * @param key which key
 * @param kind what it did
 */
public record KeyEvent(Key key, Kind kind) {
  /** What a key can do. */
  public enum Kind {
    /** A button went down, or the encoder moved by a detent. */
    PRESS,
    /** The button is still down. This comes after half a second, and then ten times a second. */
    REPEAT,
    /** The button has been down for a second. This comes once. */
    LONG_PRESS,
    /** The button came up. It was a short press if no {@link #LONG_PRESS} came before this. */
    RELEASE
  }

  /**
   * Checks that both parts are there.
   *
   * @param key which key
   * @param kind what it did
   */
  public KeyEvent {
    requireNonNull(key, "key");
    requireNonNull(kind, "kind");
  }
}
