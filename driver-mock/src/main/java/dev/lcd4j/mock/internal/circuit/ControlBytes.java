package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import dev.lcd4j.mock.internal.chips.i2c.I2cChip;
import java.util.Random;

/**
 * A controller's own I²C. A control byte gives RS for the next byte, or for all up to the stop. It
 * never stretches the clock, so a byte that comes too early is acknowledged and lost.
 */
final class ControlBytes implements I2cChip {
  static final int ADDRESS = 0x3E;

  private static final int CO = 0x80;
  private static final int RS = 0x40;
  private static final long SHORTEST_PERIOD = 2500;

  private final Cable cable;
  private final SimulatedI2c bus;
  private final Observer observer;
  private boolean controlNext;
  private int control;
  private boolean hung;

  ControlBytes(Cable cable, SimulatedI2c bus, Observer observer) {
    this.cable = cable;
    this.bus = bus;
    this.observer = observer;
  }

  @Override
  public boolean start(long time, int address, boolean read) {
    if (address != ADDRESS || observer.check(Rule.I2C_CLOCK, time, bus.period(), SHORTEST_PERIOD)) {
      return false;
    }
    controlNext = true;
    hung = read && cable.module.chips().get(0).hangsWhenRead();
    if (hung) {
      observer.broken(Rule.I2C_HUNG, time);
    }
    return hung || !read;
  }

  @Override
  public boolean write(long time, int value) {
    if (controlNext) {
      control = value;
      controlNext = false;
      if ((value & ~(CO | RS)) != 0) {
        observer.broken(Rule.FORBIDDEN, time);
      }
    } else {
      controlNext = (control & CO) != 0;
      cable.carry((control & RS) != 0, value);
    }
    return true;
  }

  @Override
  public boolean holdsBus() {
    return hung;
  }

  @Override
  public void reset() {
    hung = false;
  }

  /** Each transfer starts afresh, so it keeps nothing of another program's. */
  @Override
  public void scramble(Random random) {}
}
