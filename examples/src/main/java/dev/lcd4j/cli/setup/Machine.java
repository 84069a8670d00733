package dev.lcd4j.cli.setup;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.internal.bus.backpack.LayoutProbe;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.host.linux.I2cScan.Occupant;
import java.util.List;
import java.util.Optional;

/** The computer that the display is on: this one, or a simulated one. */
interface Machine {
  /** Returns a sentence on what this is. */
  String description();

  /** Returns the I²C buses on which a display is to be expected; bus 1 if there is none. */
  List<Integer> buses();

  /** Returns who answers on a bus, without writing to anyone. */
  List<Occupant> scan(int bus);

  /** Finds the chip and the layout at an address that the user has named. */
  LayoutProbe.Result probe(I2cAddress place, BackpackLayout expected);

  /** Returns what stands in the way of using some GPIO pins, among other findings. */
  List<Finding> check(GpioWiring wiring);

  /** Returns a bus that is not yet open, to the display at an address. */
  Bus connect(Draft draft, I2cAddress place);

  /** Returns a bus that is not yet open, to the display on some pins. */
  Bus connect(GpioWiring wiring);

  /** Returns a picture of the screen, where the user has no real one to look at. */
  default Optional<String> screen() {
    return Optional.empty();
  }
}
