package dev.lcd4j.cli.connection;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.state.Holder;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.internal.config.I2cAddress;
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
    if (options.asksForSimulatorOutput()) {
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
      bus = environment.hardware().apply(options.wiring.at(place));
      pins = Map.of();
      device = () -> DEVICES.resolve("i2c-" + place.bus());
      number = place.address();
    }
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
    return Optional.of(stateFiles(environment, device.get(), number));
  }

  /** Returns the state of the display at an address. */
  public static StateFiles stateFiles(Environment environment, I2cAddress place) {
    return stateFiles(environment, DEVICES.resolve("i2c-" + place.bus()), place.address());
  }

  /** Returns the state of the display on some pins. Its enable pin tells it from others. */
  public static StateFiles stateFiles(Environment environment, GpioWiring wiring) {
    return stateFiles(
        environment, chipFile(wiring.chip()), wiring.pins().getOrDefault(Signal.E, 0));
  }

  private static StateFiles stateFiles(Environment environment, Path device, int number) {
    return new StateFiles(environment.stateFolders(), device.getFileName() + "-" + number, device);
  }

  @Override
  public Optional<String> holder() {
    return new Holder(device.get(), number).find(Path.of("/proc"));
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
