package dev.lcd4j.doctor;

import dev.lcd4j.bus.LcdException;

/**
 * One thing that the {@link Doctor} has to say.
 *
 * @param kind whether it is good, bad, or only worth knowing
 * @param text one or more lines; for a fault, the cause and the cure
 */
public record Finding(Kind kind, String text) {
  /** How a finding bears on the display. */
  public enum Kind {
    /** It was checked, and is right. */
    PASS,
    /** Advice, or something that could not be checked. */
    NOTE,
    /** It was checked, and is wrong. */
    FAULT
  }

  static Finding pass(String text) {
    return new Finding(Kind.PASS, text);
  }

  static Finding note(String text) {
    return new Finding(Kind.NOTE, text);
  }

  static Finding fault(String text) {
    return new Finding(Kind.FAULT, text);
  }

  static Finding fault(LcdException cause) {
    return fault(String.valueOf(cause.getMessage()));
  }
}
