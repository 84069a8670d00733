package dev.lcd4j.controller;

/** The power modes that a module may have. The screen is blank unless the module is awake. */
public enum Power {
  /** The module is running normally. */
  AWAKE,
  /** The screen is off, but the controller's oscillator still runs. */
  SLEEP,
  /** The screen is off and the oscillator is stopped, which uses the least power. */
  STANDBY
}
