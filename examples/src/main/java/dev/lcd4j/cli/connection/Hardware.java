package dev.lcd4j.cli.connection;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.options.WiringOptions;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A real module. */
public final class Hardware implements Connection {
  private final Bus bus;
  private final Map<Signal, Integer> pins;
  private final @Nullable LinuxBackpack backpack;

  Hardware(Options options) {
    if (options.png != null || options.trace != null) {
      throw new IllegalArgumentException("--png and --trace need the simulator. Add --simulate.");
    }
    WiringOptions given = options.wiring;
    backpack = given.backpack().map(LinuxBackpack::new).orElse(null);
    if (backpack == null) {
      GpioWiring wiring = given.gpio(false).orElseThrow();
      pins = wiring.pins();
      bus = wiring.toBus(Clock.system());
    } else {
      BackpackWiring wiring = Wiring.backpack(backpack).layout(given.backpackLayout());
      Integer speed = given.i2cKilohertz;
      pins = Map.of();
      bus = (speed == null ? wiring : wiring.i2cKilohertz(speed)).toBus(Clock.system());
    }
  }

  public Optional<LinuxBackpack> backpack() {
    return Optional.ofNullable(backpack);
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
  public void finish(boolean showScreen) {
    backpack().ifPresent(LinuxBackpack::close);
  }
}
