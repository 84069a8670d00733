package dev.lcd4j.internal.bus.i2c;

/**
 * The cause of a failed write that the adapter refused before it sent anything, as USB adapters do
 * with one that is too long for them. The same bytes can be sent again in shorter writes.
 */
public final class TooLongException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooLongException(int length) {
    super("The I²C adapter refused a write of " + length + " bytes.");
  }
}
