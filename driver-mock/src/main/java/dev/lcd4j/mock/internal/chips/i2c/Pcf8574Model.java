package dev.lcd4j.mock.internal.chips.i2c;

import java.util.Random;
import java.util.function.IntSupplier;

/** The PCF8574. Each byte sets all its pins at once, and its highs are only weak pull-ups. */
public final class Pcf8574Model implements ExpanderModel {
  private int port = 0xFF;

  @Override
  public void write(int value) {
    port = value;
  }

  @Override
  public int read(IntSupplier levels) {
    return levels.getAsInt() & 0xFF;
  }

  @Override
  public int drivenHigh() {
    return 0;
  }

  @Override
  public int drivenLow() {
    return ~port & 0xFF;
  }

  @Override
  public int pulledUp() {
    return port;
  }

  @Override
  public int latchClock() {
    return 9;
  }

  @Override
  public void reset() {
    port = 0xFF;
  }

  @Override
  public void scramble(Random random) {
    port = random.nextInt(0x100);
  }
}
