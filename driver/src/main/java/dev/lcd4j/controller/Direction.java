package dev.lcd4j.controller;

/** Which way the cursor or the display moves. */
public enum Direction {
  /** To the left; the address counter counts down. */
  LEFT,
  /** To the right; the address counter counts up. */
  RIGHT
}
