package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.PinGroup;
import dev.lcd4j.internal.bus.Interrupts;

/**
 * Pins whose calls complete although the thread is interrupted, which leaves its flag set. Some
 * providers give up on an interrupt, and half a byte would garble the display. Every pin call can
 * be made twice without harm.
 */
final class UninterruptedPins implements PinGroup {
  // Not lambdas, so that a call allocates nothing.
  private enum Call {
    SET,
    MAKE_OUTPUTS,
    MAKE_INPUTS,
    READ
  }

  private final PinGroup pins;

  UninterruptedPins(PinGroup pins) {
    this.pins = pins;
  }

  @Override
  public void set(int mask, int levels) {
    complete(Call.SET, mask, levels);
  }

  @Override
  public void makeOutputs(int mask, int levels) {
    complete(Call.MAKE_OUTPUTS, mask, levels);
  }

  @Override
  public void makeInputs(int mask) {
    complete(Call.MAKE_INPUTS, mask, 0);
  }

  @Override
  public int read(int mask) {
    return complete(Call.READ, mask, 0);
  }

  private int complete(Call call, int mask, int levels) {
    boolean interrupted = Thread.interrupted();
    try {
      for (int tries = 1; ; tries++) {
        try {
          switch (call) {
            case SET -> pins.set(mask, levels);
            case MAKE_OUTPUTS -> pins.makeOutputs(mask, levels);
            case MAKE_INPUTS -> pins.makeInputs(mask);
            case READ -> {
              return pins.read(mask);
            }
          }
          return 0;
        } catch (RuntimeException e) {
          boolean gaveUp = Interrupts.caused(e);
          interrupted |= gaveUp;
          if (!gaveUp || tries == Interrupts.MOST_TRIES) {
            throw e;
          }
        }
      }
    } finally {
      Interrupts.restore(interrupted);
    }
  }
}
