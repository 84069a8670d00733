package dev.lcd4j.cli.connection;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.I2cWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.I2cAddress;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A real module. */
public final class Hardware implements Connection {
  private static final Path DEVICES = Path.of("/dev");

  private final Environment environment;
  private final Bus bus;
  private final Map<Signal, Integer> pins;
  private final Supplier<Path> device;

  // What tells this display from others on that device: its address, or its enable pin.
  private final int number;

  Hardware(Options options, Environment environment) {
    if (options.png != null || options.trace != null || options.gif != null || options.window) {
      throw new IllegalArgumentException(
          "--png, --gif, --trace and --window need the simulator. Add --simulate.");
    }
    this.environment = environment;
    I2cAddress place = options.wiring.i2c().orElse(null);
    if (place == null) {
      GpioWiring wiring = options.wiring.gpio(false).orElseThrow();
      bus = environment.hardware().apply(wiring);
      pins = wiring.pins();
      device = () -> chipFile(wiring.chip());
      number = pins.getOrDefault(Signal.E, 0);
    } else {
      bus = environment.hardware().apply(i2c(options, place));
      pins = Map.of();
      device = () -> DEVICES.resolve("i2c-" + place.bus());
      number = place.address();
    }
  }

  /** Returns the wiring for options that name an I²C address. */
  public static Wiring i2c(Options options, I2cAddress place) {
    Integer speed = options.wiring.i2cKilohertz;
    if (options.hasOwnI2c() && !options.wiring.hasLayout()) {
      I2cWiring wiring = Wiring.i2c(place.bus(), place.address());
      return speed == null ? wiring : wiring.i2cKilohertz(speed);
    }
    BackpackWiring wiring =
        Wiring.backpack(place.bus(), place.address()).layout(options.wiring.backpackLayout());
    return speed == null ? wiring : wiring.i2cKilohertz(speed);
  }

  @Override
  public Bus bus() {
    return bus;
  }

  @Override
  public Map<Signal, Integer> pins() {
    return pins;
  }

  @Override
  public void await(Duration time) {
    environment.clock().waitFor(time);
  }

  @Override
  public Optional<StateFiles> stateFiles() {
    Path file = device.get();
    return Optional.of(
        new StateFiles(environment.stateFolders(), file.getFileName() + "-" + number, file));
  }

  // Scripts may call one chip by its number, its label or a link, and must share one state.
  private static Path chipFile(Optional<String> chip) {
    String name = chip.orElse("gpiochip0");
    Path file =
        DEVICES.resolve(name.chars().allMatch(Character::isDigit) ? "gpiochip" + name : name);
    try {
      boolean label = chip.isPresent() && !Files.exists(file);
      return (label ? GpioChip.named(Host.LOCAL, name).device() : file).toRealPath();
    } catch (IOException | LcdException e) {
      return file; // The state is then private to each user.
    }
  }
}
