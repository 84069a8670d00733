package dev.lcd4j.internal.bus;

import dev.lcd4j.bus.LcdException;

/** The cause of a failed open where the host gave its device, but the chip on it failed. */
public final class SetUpException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_CAUSES = 16;

  private SetUpException(LcdException fault) {
    super(fault.getMessage(), fault);
  }

  public static LcdException report(LcdException fault) {
    return new LcdException(String.valueOf(fault.getMessage()), new SetUpException(fault));
  }

  /** Returns whether an exception of some type lies behind a failure. */
  public static boolean hasCause(Throwable failure, Class<? extends Throwable> type) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return true;
      }
    }
    return false;
  }
}
