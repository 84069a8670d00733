package dev.lcd4j.controller;

/** The voltage that a module runs on. */
public enum Supply {
  /** 3.3 V. */
  THREE_VOLTS,
  /** 5 V. */
  FIVE_VOLTS
}
