package dev.lcd4j.cli.setup;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.I2cWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.cli.connection.Hardware;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.internal.bus.backpack.LayoutProbe;
import dev.lcd4j.internal.bus.i2c.UnreadPort;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.I2cScan;
import dev.lcd4j.internal.host.linux.I2cScan.Occupant;
import dev.lcd4j.internal.host.linux.KernelI2cPort;
import java.util.List;
import java.util.Optional;

/** This computer, with its I²C buses and GPIO pins. */
class RealMachine implements Machine {
  private static final int HEADER_BUS = 1;

  private final Host host;
  private final Environment environment;

  RealMachine(Host host, Environment environment) {
    this.host = host;
    this.environment = environment;
  }

  @Override
  public String description() {
    host.requireLinux();
    return host.board()
        .map(name -> "This is a " + name + ".")
        .orElse("This computer does not say which board it is.");
  }

  /** A Pi's other buses serve its HDMI ports and its cameras. */
  @Override
  public List<Integer> buses() {
    List<Integer> all = host.i2cBuses();
    boolean pi = host.board().filter(Host::isRaspberryPi).isPresent();
    return pi || all.isEmpty() ? List.of(HEADER_BUS) : all;
  }

  @Override
  public List<Occupant> scan(int bus) {
    return I2cScan.ofAll(host, bus);
  }

  @Override
  public LayoutProbe.Result probe(I2cAddress place, BackpackLayout expected) {
    return LayoutProbe.run(port(place), expected, environment.clock());
  }

  @Override
  public List<Finding> check(GpioWiring wiring) {
    return Doctor.checkHost(wiring);
  }

  @Override
  public Bus connect(Draft draft, I2cAddress place) {
    forgetText(Hardware.stateFiles(environment, place));
    Optional<Integer> speed = draft.text(Option.I2C_SPEED).map(Integer::valueOf);
    if (draft.config().wiring().orElseThrow() instanceof BackpackWiring given) {
      BackpackWiring backpack =
          Wiring.backpack(UnreadPort.ifNeeded(port(place))).layout(given.layout());
      return speed.map(backpack::i2cKilohertz).orElse(backpack).toBus(environment.clock());
    }
    I2cWiring own = Wiring.i2c(port(place));
    return speed.map(own::i2cKilohertz).orElse(own).toBus(environment.clock());
  }

  @Override
  public Bus connect(GpioWiring wiring) {
    forgetText(Hardware.stateFiles(environment, wiring));
    return environment.hardware().apply(wiring);
  }

  private I2cPort port(I2cAddress place) {
    return new KernelI2cPort(host, place.bus(), place.address());
  }

  /** The next command must not take what an earlier one wrote for what is on the screen. */
  private static void forgetText(StateFiles files) {
    if (!files.load().snapshot().isEmpty()) {
      files.save(files.load().withSnapshot(""));
    }
  }
}
