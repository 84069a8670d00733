package dev.lcd4j.bus;

/** The hardware or the host is at fault. The message names the cause and the cure. */
public final class LcdException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Reports a fault.
   *
   * @param message the cause and the cure
   */
  public LcdException(String message) {
    super(message);
  }

  /**
   * Reports a fault that a lower layer found.
   *
   * @param message the cause and the cure
   * @param cause what the lower layer threw
   */
  public LcdException(String message, Throwable cause) {
    super(message, cause);
  }
}
