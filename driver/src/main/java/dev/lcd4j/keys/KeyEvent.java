package dev.lcd4j.keys;

import static java.util.Objects.requireNonNull;

import java.util.Objects;

/**
 * Something that a key did. A button gives a press and later a release, with repeats and a long
 * press between them if it is held. A detent of an encoder gives a press and nothing else.
 */
public final class KeyEvent {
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

  private final Key key;
  private final Kind kind;

  /**
   * Makes an event, such as one to test a listener with.
   *
   * @param key which key
   * @param kind what it did
   */
  public KeyEvent(Key key, Kind kind) {
    this.key = requireNonNull(key, "key");
    this.kind = requireNonNull(kind, "kind");
  }

  /** {@return which key it was} */
  public Key key() {
    return key;
  }

  /** {@return what the key did} */
  public Kind kind() {
    return kind;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof KeyEvent event && key == event.key && kind == event.kind;
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, kind);
  }

  @Override
  public String toString() {
    return key + " " + kind;
  }
}
