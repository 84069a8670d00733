package dev.lcd4j.bus;

/** One claimed GPIO line. A line that can only be an output needs just {@link #set}. */
public interface Pin extends AutoCloseable {
  /**
   * Sets the level of an output, and returns once the line has it.
   *
   * @param high the level
   */
  void set(boolean high);

  /**
   * Makes the line an output, whatever it was.
   *
   * @param high its first level
   */
  default void makeOutput(boolean high) {
    set(high);
  }

  /** Stops driving the line. Called only if {@link Gpio#canRead} is true. */
  default void makeInput() {
    throw new UnsupportedOperationException("This pin is an output only.");
  }

  /** {@return whether an input is high} Called only if {@link Gpio#canRead} is true. */
  default boolean isHigh() {
    throw new UnsupportedOperationException("This pin is an output only.");
  }

  /** Frees the line. */
  @Override
  default void close() {}
}
