package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import java.util.List;

/**
 * A pin of the Pi's 40-pin header.
 *
 * @param header its position from 1 to 40, or {@link #NONE} if that depends on the Pi's settings
 * @param bcm its GPIO number, or {@link #NONE}
 */
record PiPin(String name, int header, int bcm) {
  static final int NONE = -1;

  static final PiPin THREE_VOLTS = new PiPin("3.3 V", 1, NONE);
  static final PiPin FIVE_VOLTS = new PiPin("5 V", 2, NONE);
  static final PiPin FIVE_VOLTS_FOR_LED = new PiPin("5 V", 4, NONE);
  static final PiPin GROUND = new PiPin("ground", 6, NONE);

  private static final List<Integer> HEADER_BY_BCM =
      List.of(
          27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15,
          16, 18, 22, 37, 13);

  static PiPin gpio(int bcm) {
    if (bcm < 0 || bcm >= HEADER_BY_BCM.size()) {
      throw new IllegalArgumentException(
          "GPIO " + bcm + " is not on the header. Use BCM numbers from 0 to 27.");
    }
    return new PiPin("GPIO " + bcm, HEADER_BY_BCM.get(bcm), bcm);
  }

  /** Returns a wiring's pin, which for a named chip is a line whose place is not known. */
  static PiPin of(GpioWiring wiring, int number) {
    return wiring.chip().isPresent() ? new PiPin("line " + number, NONE, number) : gpio(number);
  }

  static PiPin unknown(String name) {
    return new PiPin(name, NONE, NONE);
  }

  String headerText() {
    return header == NONE ? "?" : String.valueOf(header);
  }
}
