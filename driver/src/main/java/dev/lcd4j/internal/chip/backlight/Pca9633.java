package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.time.Duration;
import java.util.Optional;

/** NXP's PCA9633 and PCA9632, which start asleep and dark. */
record Pca9633(Bus bus, int address) implements Backlight {
  static final int GROVE = 0x62;
  static final int WAVESHARE = 0x60;

  private static final int MODE1 = 0x00;
  private static final int MODE2 = 0x01;
  private static final int BLUE = 0x02;
  private static final int GREEN = 0x03;
  private static final int RED = 0x04;
  private static final int GROUP_BRIGHTNESS = 0x06;
  private static final int OUTPUTS = 0x08;
  private static final int ALL_BY_PWM = 0xFF;
  private static final Duration OSCILLATOR_START = Duration.ofNanos(500_000);

  @Override
  public Control control() {
    return Control.COLOUR;
  }

  @Override
  public Optional<Colour> readColour() {
    Registers chip = new Registers(bus.i2cDevice(address));
    Colour found = new Colour(chip.get(RED), chip.get(GREEN), chip.get(BLUE));
    // A port that cannot read returns what it was last sent, which is the register's number.
    return found.equals(new Colour(RED, GREEN, BLUE)) ? Optional.empty() : Optional.of(found);
  }

  @Override
  public void setUp() {
    Registers chip = new Registers(bus.i2cDevice(address));
    chip.set(MODE1, 0);
    bus.clock().waitFor(OSCILLATOR_START);
    // Another program may have left all colours blinking or dimmed.
    chip.set(MODE2, 0);
    chip.set(GROUP_BRIGHTNESS, 0xFF);
  }

  @Override
  public void show(Colour colour) {
    Registers chip = new Registers(bus.i2cDevice(address));
    chip.set(RED, colour.red());
    chip.set(GREEN, colour.green());
    chip.set(BLUE, colour.blue());
    chip.set(OUTPUTS, ALL_BY_PWM);
  }
}
