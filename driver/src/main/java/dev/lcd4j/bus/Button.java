package dev.lcd4j.bus;

/** The buttons of Adafruit's RGB LCD plate. */
public enum Button {
  /** The one that stands apart. */
  SELECT,
  /** Right. */
  RIGHT,
  /** Down. */
  DOWN,
  /** Up. */
  UP,
  /** Left. */
  LEFT
}
