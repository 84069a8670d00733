package dev.lcd4j.emulated;

import dev.lcd4j.emulated.RegisterTrace.Edge;
import dev.lcd4j.mock.Level;
import java.util.function.Consumer;

/** A PCF8574 at 0x27 that listens to GPIO 2 and 3, and passes on what is written to it. */
final class I2cListener implements Consumer<Edge> {
  private static final int SDA = 2;
  private static final int SCL = 3;
  private static final int WRITE_TO_0X27 = 0x4E;
  private static final int NO_ADDRESS = -1;

  private final WiredModule module;
  private boolean sda = true;
  private boolean scl = true;
  private int address = NO_ADDRESS;
  private int clocks;
  private int bits;

  I2cListener(WiredModule module) {
    this.module = module;
  }

  @Override
  public void accept(Edge edge) {
    boolean high = edge.level() != Level.LOW;
    if (edge.pin() == SDA) {
      if (scl && sda && !high) { // A start.
        address = NO_ADDRESS;
        clocks = 0;
      }
      sda = high;
    } else if (edge.pin() == SCL) {
      if (high && !scl) {
        clock(edge.time());
      }
      scl = high;
    }
  }

  private void clock(long time) {
    if (++clocks % 9 != 0) {
      bits = (bits << 1 | (sda ? 1 : 0)) & 0xFF;
    } else if (address == NO_ADDRESS) {
      address = bits;
    } else if (address == WRITE_TO_0X27) {
      module.setBackpack(time, bits);
    }
  }
}
