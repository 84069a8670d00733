package dev.lcd4j.bus;

/** What the RS line selects. */
public enum Register {
  /** Instructions when written, the status when read. */
  INSTRUCTION,
  /** The RAM at the address counter. */
  DATA
}
