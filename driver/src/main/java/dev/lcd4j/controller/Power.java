package dev.lcd4j.controller;

/** The power modes that a module may have. The glass is blank unless it is awake. */
public enum Power {
  /** Running, with the booster on. */
  AWAKE,
  /** The display is stopped and the oscillator runs. */
  SLEEP,
  /** The oscillator is stopped too. */
  STANDBY
}
