package dev.lcd4j.keys;

/** A push button, or one detent of a rotary encoder. */
public enum Key {
  /** The button for up. */
  UP,
  /** The button for down. */
  DOWN,
  /** The button for left. */
  LEFT,
  /** The button for right. */
  RIGHT,
  /** The button that chooses, which may be the one in an encoder's shaft. */
  SELECT,
  /** The encoder has moved clockwise by one detent. */
  CLOCKWISE,
  /** The encoder has moved anticlockwise by one detent. */
  ANTICLOCKWISE;

  /** {@return whether this is a button, which can be held, and not a detent} */
  public boolean isButton() {
    return this != CLOCKWISE && this != ANTICLOCKWISE;
  }
}
