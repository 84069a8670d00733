package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.PinGroup;
import dev.lcd4j.internal.bus.Interrupts;
import java.util.function.IntBinaryOperator;

/**
 * Pins whose calls complete although the thread is interrupted, which leaves its flag set. Some
 * providers give up on an interrupt, and half a byte would garble the display. Every pin call can
 * be made twice without harm.
 */
final class UninterruptedPins implements PinGroup {
  // Made once, so that a call allocates nothing.
  private final IntBinaryOperator set;
  private final IntBinaryOperator makeOutputs;
  private final IntBinaryOperator makeInputs;
  private final IntBinaryOperator read;

  UninterruptedPins(PinGroup pins) {
    set =
        (mask, levels) -> {
          pins.set(mask, levels);
          return 0;
        };
    makeOutputs =
        (mask, levels) -> {
          pins.makeOutputs(mask, levels);
          return 0;
        };
    makeInputs =
        (mask, unused) -> {
          pins.makeInputs(mask);
          return 0;
        };
    read = (mask, unused) -> pins.read(mask);
  }

  @Override
  public void set(int mask, int levels) {
    complete(set, mask, levels);
  }

  @Override
  public void makeOutputs(int mask, int levels) {
    complete(makeOutputs, mask, levels);
  }

  @Override
  public void makeInputs(int mask) {
    complete(makeInputs, mask, 0);
  }

  @Override
  public int read(int mask) {
    return complete(read, mask, 0);
  }

  private static int complete(IntBinaryOperator call, int mask, int levels) {
    boolean interrupted = Thread.interrupted();
    try {
      for (int tries = 1; ; tries++) {
        try {
          return call.applyAsInt(mask, levels);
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
