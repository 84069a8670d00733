package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.time.Duration;

/** The SGM31323 of the Grove RGB version 5. It sets a current for each colour. */
record Sgm31323(Bus bus) implements Backlight {
  static final int ADDRESS = 0x30;

  private static final int CONTROL = 0x00;
  private static final int RESET = 0x07;
  private static final int CHANNELS = 0x04;
  private static final int RED = 0x06;
  private static final int GREEN = 0x07;
  private static final int BLUE = 0x08;
  private static final Duration RESET_TIME = Duration.ofNanos(200_000);

  @Override
  public Control control() {
    return Control.COLOUR;
  }

  @Override
  public void reset() {
    Registers chip = new Registers(bus.i2cDevice(ADDRESS));
    try {
      chip.set(CONTROL, RESET);
      bus.clock().waitFor(RESET_TIME);
    } catch (LcdException unacknowledged) {
      // A chip that resets may not answer the byte. If it is absent, the next write says so.
      bus.clock().waitFor(RESET_TIME);
    }
  }

  @Override
  public void show(Colour colour) {
    Registers chip = new Registers(bus.i2cDevice(ADDRESS));
    chip.set(RED, current(colour.red()));
    chip.set(GREEN, current(colour.green()));
    chip.set(BLUE, current(colour.blue()));
    // A current of 0 still glows, so a dark channel is switched off. Each has two bits.
    chip.set(CHANNELS, on(colour.red()) | on(colour.green()) << 2 | on(colour.blue()) << 4);
  }

  // Linux's driver for this chip's relatives, and DFRobot's, have 192 steps (reported).
  private static int current(int part) {
    return part * 3 / 4;
  }

  private static int on(int part) {
    return part > 0 ? 1 : 0;
  }
}
