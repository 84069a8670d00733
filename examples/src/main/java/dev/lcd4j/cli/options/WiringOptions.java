package dev.lcd4j.cli.options;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.DisplayConfig;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.Option.Group;
import java.util.Map;
import java.util.Optional;

/** What the options say of how the module is connected. */
public final class WiringOptions {
  private final Options options;

  WiringOptions(Options options) {
    this.options = options;
  }

  public boolean isGiven() {
    return options.settings.hasWiring();
  }

  private Map<String, String> values() {
    return options.values(Group.MODULE, Group.PINS, Group.I2C, Group.KEYS, Group.SCREEN);
  }

  /**
   * Returns the model, the wiring, and the options but for the state of the backlight.
   *
   * @param simulate whether the busy flag may be given without pins
   */
  public DisplayConfig config(boolean simulate) {
    Map<String, String> values = values();
    values.put(Option.SIMULATE.key(), String.valueOf(simulate));
    return options.read(values);
  }

  /** Returns the place of the backpack or the module, if it is on an I²C bus. */
  public Optional<I2cAddress> i2c() {
    return config(true).wiring().flatMap(valid -> options.text(Option.I2C)).map(I2cAddress::parse);
  }

  /** Returns the wiring that these options give at some address. */
  public Wiring at(I2cAddress place) {
    Map<String, String> values = values();
    values.put(Option.I2C.key(), place.bus() + ":0x" + Integer.toHexString(place.address()));
    return options.read(values).wiring().orElseThrow();
  }

  public boolean hasLayout() {
    return options.has(Option.LAYOUT);
  }

  public BackpackLayout backpackLayout() {
    return config(true).wiring().orElse(null) instanceof BackpackWiring backpack
        ? backpack.layout()
        : BackpackLayout.YWROBOT;
  }

  /** Returns the pins, if any were given. */
  public Optional<GpioWiring> gpio(boolean simulate) {
    return config(simulate).wiring().orElse(null) instanceof GpioWiring pins
        ? Optional.of(pins)
        : Optional.empty();
  }
}
