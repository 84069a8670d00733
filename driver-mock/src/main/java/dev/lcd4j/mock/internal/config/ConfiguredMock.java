package dev.lcd4j.mock.internal.config;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.DisplayConfig;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import java.util.Map;

/** Simulates the module and the wiring that some options name. */
public final class ConfiguredMock implements DisplayConfig.Simulator {
  /** The service loader calls this. */
  public ConfiguredMock() {}

  @Override
  public Bus simulate(DisplayConfig config, Map<String, String> values) {
    // Before a window opens, which would keep the program running.
    config.wiring().ifPresent(wiring -> config.model().requireFits(wiring.toBus(Clock.system())));
    MockBusBuilder builder = builder(config, values).realTime();
    return (Boolean.parseBoolean(values.get("window")) ? builder.window() : builder).build();
  }

  /** Returns a builder that the command can add its pictures and traces to. */
  public static MockBusBuilder builder(DisplayConfig config, Map<String, String> values) {
    MockBusBuilder builder = MockBus.builder(config.model());
    String oscillator = values.get("oscillator");
    if (oscillator != null) {
      builder.oscillatorKilohertz(Integer.parseInt(oscillator));
    }
    Wiring wiring = config.wiring().orElse(null);
    if (wiring == null) {
      return Boolean.parseBoolean(values.get("busy-flag")) ? builder.busyFlag() : builder;
    } else if (wiring instanceof GpioWiring pins) {
      return builder.wiring(pins);
    } else if (wiring instanceof BackpackWiring backpack) {
      builder.backpack(backpack.layout());
    }
    String speed = values.get("i2c-speed");
    return speed == null ? builder : builder.i2cKilohertz(Integer.parseInt(speed));
  }
}
