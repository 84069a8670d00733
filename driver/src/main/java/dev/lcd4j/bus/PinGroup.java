package dev.lcd4j.bus;

/**
 * Claimed pins that one call can move together; see {@link Gpio#group}. Bit {@code n} of each
 * argument and result is the group's pin {@code n}.
 *
 * <p>The pins of one call may move in any order, but all have moved when it returns. Whatever needs
 * a setup or a hold time gets a call of its own.
 */
public interface PinGroup {
  /**
   * Sets the levels of outputs.
   *
   * @param mask which pins; the others stay as they are
   * @param levels 1 for high
   */
  void set(int mask, int levels);

  /**
   * Makes pins outputs, whatever they were.
   *
   * @param mask which pins
   * @param levels their first levels
   */
  void makeOutputs(int mask, int levels);

  /**
   * Stops driving pins. Called only if {@link Gpio#canRead} is true.
   *
   * @param mask which pins
   */
  void makeInputs(int mask);

  /**
   * {@return the levels of inputs, and 0 for the other pins} Called only if {@link Gpio#canRead} is
   * true.
   *
   * @param mask which pins
   */
  int read(int mask);
}
