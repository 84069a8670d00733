package dev.lcd4j.bus;

import java.util.List;

/** A source of pins. Implement it to drive a module from something other than Pi4J. */
public interface Gpio {
  /**
   * Claims a line as an output.
   *
   * @param number the line's number; on a Pi, its BCM number
   * @param signal what the line carries, for messages
   * @param high its level from the first moment
   * @return the line
   * @throws LcdException if the line cannot be had
   */
  Pin claim(int number, Signal signal, boolean high);

  /**
   * {@return pins that move together} Unless this is overridden, they move one by one through their
   * own methods. A source that can move several in one call is quicker if it does.
   *
   * @param pins up to 32 that this source has claimed; they are still closed one by one
   */
  default PinGroup group(List<Pin> pins) {
    return new OneByOne(pins);
  }

  /** {@return whether the pins can turn into inputs, as the busy flag needs} */
  default boolean canRead() {
    return false;
  }

  /** {@return the highest line number; 27, as on a Pi's header, unless overridden} */
  default int highestPin() {
    return 27;
  }
}
