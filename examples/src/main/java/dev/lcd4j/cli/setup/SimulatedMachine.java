package dev.lcd4j.cli.setup;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.internal.bus.backpack.LayoutProbe;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.host.linux.I2cScan;
import dev.lcd4j.internal.host.linux.I2cScan.Occupant;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.internal.config.ConfiguredMock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A computer with one simulated display: the one that the options describe, or a usual one. */
final class SimulatedMachine implements Machine {
  private static final String HALVES = BackpackFinder.TWO_ENABLES.get(0).toString();

  private final Draft real;
  private @Nullable MockBus module;

  SimulatedMachine(Map<String, String> given) {
    real = new Draft(given);
  }

  @Override
  public String description() {
    return "This is a simulated computer, so no hardware is touched. The simulated screen is"
        + " printed here whenever it changes.";
  }

  @Override
  public List<Integer> buses() {
    return List.of(1);
  }

  @Override
  public List<Occupant> scan(int bus) {
    boolean adafruit = real.layout().orElse(BackpackLayout.YWROBOT).expander() != Expander.PCF8574;
    return List.of(I2cScan.answering(real.hasOwnI2c() ? I2cScan.UNREAD : adafruit ? 0x20 : 0x27));
  }

  @Override
  public LayoutProbe.Result probe(I2cAddress place, BackpackLayout expected) {
    MockBus backpack = moduleAt(place);
    return LayoutProbe.run(backpack.i2cPort(), expected, backpack.clock());
  }

  @Override
  public List<Finding> check(GpioWiring wiring) {
    return List.of();
  }

  @Override
  public Bus connect(Draft draft, I2cAddress place) {
    if (module == null && draft.hasOwnI2c()) {
      // Which display with I²C of its own this is, only the user can say.
      module = MockBus.of(draft.model());
    }
    return moduleAt(place);
  }

  private MockBus moduleAt(I2cAddress place) {
    if (module == null) {
      real.put(Option.I2C, AddressFinder.text(place));
      if (!real.has(Option.LAYOUT) && real.model().addressMap().controllers() == 2) {
        real.put(Option.LAYOUT, HALVES);
      }
      module = ConfiguredMock.builder(real.config(), real.values()).build();
    }
    return module;
  }

  @Override
  public Bus connect(GpioWiring wiring) {
    if (module == null) {
      module = MockBus.builder(real.model()).wiring(wiring).build();
    }
    return module;
  }

  @Override
  public Optional<String> screen() {
    return Optional.ofNullable(module).map(bus -> bus.screen().toString());
  }
}
