package dev.lcd4j.internal.bus;

import dev.lcd4j.bus.LcdException;

/** The cause of a failed open where the host gave its device, but the chip on it failed. */
public final class SetUpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private SetUpException(LcdException fault) {
    super(fault.getMessage(), fault);
  }

  public static LcdException report(LcdException fault) {
    return new LcdException(String.valueOf(fault.getMessage()), new SetUpException(fault));
  }
}
