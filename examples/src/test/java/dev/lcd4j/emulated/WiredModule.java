package dev.lcd4j.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.Screen;
import dev.lcd4j.mock.SimulatedModule;
import java.util.HashMap;
import java.util.Map;

/** The controller model on an emulated Pi's pins, or behind its backpack. Times are nanoseconds. */
final class WiredModule {
  private final SimulatedModule module;
  private final Map<Integer, Signal> signals = new HashMap<>();
  private final long poweredAt;

  WiredModule(Model model, int kilohertz, GpioWiring wiring, long poweredAt) {
    module = new SimulatedModule(model, kilohertz);
    wiring.pins().forEach((signal, pin) -> signals.put(pin, signal));
    this.poweredAt = poweredAt;
  }

  /** E has the pull-down that the wiring guide asks for. */
  void drive(long time, int pin, Level level) {
    Signal signal = signals.get(pin);
    if (signal != null) {
      boolean pulledDown = signal == Signal.E && level == Level.FLOATING;
      module.drive(time - poweredAt, signal, pulledDown ? Level.LOW : level);
    }
  }

  Level sample(long time, int pin) {
    return module.sample(time - poweredAt, signals.get(pin));
  }

  /** All of a PCF8574's pins change at one moment, and a high on a data line is only a pull-up. */
  void setBackpack(long time, int port) {
    BackpackLayout.YWROBOT
        .bits()
        .forEach(
            (signal, bit) -> {
              Level high = Signal.DATA.contains(signal) ? Level.FLOATING : Level.HIGH;
              module.drive(time - poweredAt, signal, (port >> bit & 1) == 0 ? Level.LOW : high);
            });
  }

  Screen screen() {
    return module.screen();
  }

  /** Asserts the text, and that no rule was broken. */
  void assertShows(String... rows) {
    assertThat(module.screen().rows()).map(String::stripTrailing).containsExactly(rows);
    assertThat(module.faults()).isEmpty();
  }
}
