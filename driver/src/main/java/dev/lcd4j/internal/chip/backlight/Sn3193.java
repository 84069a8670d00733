package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.internal.bus.i2c.Registers;

/** The SN3193, of which the modules use one channel. It cannot be read. */
record Sn3193(Bus bus) implements Backlight {
  private static final int ADDRESS = 0x6B;
  private static final int SHUTDOWN = 0x00;
  private static final int RUNNING = 0x20;
  private static final int MODE = 0x02;
  private static final int CURRENT = 0x03;
  private static final int BRIGHTNESS = 0x04;
  private static final int UPDATE = 0x07;
  private static final int CHANNELS = 0x1D;

  // DFRobot's board is run at 10 mA and Waveshare's at 42, so this is safe for both.
  private static final int TEN_MILLIAMPS = 0x04;

  @Override
  public Control control() {
    return Control.BRIGHTNESS;
  }

  @Override
  public void setUp() {
    Registers chip = new Registers(bus.i2cDevice(ADDRESS));
    chip.set(SHUTDOWN, RUNNING);
    chip.set(MODE, 0);
    chip.set(CURRENT, TEN_MILLIAMPS);
    chip.set(CHANNELS, 1);
  }

  @Override
  public void show(Colour grey) {
    Registers chip = new Registers(bus.i2cDevice(ADDRESS));
    chip.set(BRIGHTNESS, grey.red());
    chip.set(UPDATE, 0);
  }
}
