package dev.lcd4j.mock;

/** What is on a wire. */
public enum Level {
  /** Driven low. */
  LOW,
  /** Driven high. */
  HIGH,
  /** Not driven. The module's pull-ups make RS, R/W and the data lines high. */
  FLOATING
}
