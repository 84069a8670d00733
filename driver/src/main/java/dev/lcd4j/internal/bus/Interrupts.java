package dev.lcd4j.internal.bus;

import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;

/** Some pins and ports give up when their thread is interrupted. That is no fault of the module. */
public final class Interrupts {
  public static final int MOST_TRIES = 100;

  private Interrupts() {}

  /** Does some work again for as long as an interrupt ends it, and leaves the flag set if so. */
  public static void ignoringInterrupts(Runnable work) {
    boolean interrupted = Thread.interrupted();
    try {
      for (int tries = 1; ; tries++) {
        try {
          work.run();
          return;
        } catch (RuntimeException e) {
          boolean byInterrupt = caused(e);
          interrupted |= byInterrupt;
          if (!byInterrupt || tries == MOST_TRIES) {
            throw e;
          }
        }
      }
    } finally {
      restore(interrupted);
    }
  }

  /** Returns whether an interrupt caused a failure, and clears the flag. */
  public static boolean caused(Throwable failure) {
    return Thread.interrupted() || Causes.of(failure).anyMatch(Interrupts::tellsOfOne);
  }

  // Whoever caught one of these may have forgotten to set the flag again.
  private static boolean tellsOfOne(Throwable cause) {
    return cause instanceof InterruptedException
        || cause instanceof ClosedByInterruptException
        || (cause instanceof InterruptedIOException && !(cause instanceof SocketTimeoutException));
  }

  /** Sets the thread's flag again, if it was set before it was cleared. */
  public static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
