package dev.lcd4j.internal.host.linux;

import dev.lcd4j.bus.LcdException;

/** The cause of a failed open where another program, or another Display, holds the display. */
public final class InUseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private InUseException(String message) {
    super(message);
  }

  static LcdException report(String message) {
    return new LcdException(message, new InUseException(message));
  }
}
