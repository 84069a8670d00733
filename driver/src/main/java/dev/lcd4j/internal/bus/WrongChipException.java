package dev.lcd4j.internal.bus;

import dev.lcd4j.bus.LcdException;

/** The cause of a fault that waiting cannot cure: the chip that answers is not the one named. */
public final class WrongChipException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private WrongChipException(String message) {
    super(message);
  }

  public static LcdException report(String message) {
    return new LcdException(message, new WrongChipException(message));
  }
}
