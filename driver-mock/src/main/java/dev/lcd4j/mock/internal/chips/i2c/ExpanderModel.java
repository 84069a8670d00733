package dev.lcd4j.mock.internal.chips.i2c;

import java.util.Random;
import java.util.function.IntSupplier;

/** A port expander. Its pins are bits, with a second port in the high byte. */
public interface ExpanderModel {
  /** Hears that a write begins. */
  default void beginWrite() {}

  void write(int value);

  /** Returns a byte, and looks at the levels on the pins only if that needs them. */
  int read(IntSupplier levels);

  /** Returns the pins that it drives high. */
  int drivenHigh();

  /** Returns the pins that it drives low. */
  int drivenLow();

  /** Returns the pins that it does not drive, but pulls up. */
  int pulledUp();

  /** Returns after which of a byte's nine clocks its pins change. */
  int latchClock();

  /** Returns to its state at power-on. */
  void reset();

  /** Takes a state that another program might have left. */
  void scramble(Random random);
}
