package dev.lcd4j.mock.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.Wires;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SimulatedGpioTest {
  @Test
  void pinsGiveUpForAsLongAsTheThreadIsInterrupted() {
    Wires wires = new Wires(Model.PLAIN_8X2, 270);
    Cable cable = new Cable(wires.pins(), new VirtualClock(), Set.of(Signal.E), null);
    Gpio gpio = new SimulatedGpio(cable, new PowerSupply(cable, List.of()), Polarity.ACTIVE_HIGH);
    Pin enable = gpio.claim(24, Signal.E, false);
    cable.interruptDuring(1);
    enable.set(true);
    try {
      assertThatThrownBy(() -> enable.set(false)).hasCauseInstanceOf(InterruptedException.class);
      assertThatThrownBy(enable::makeInput).hasCauseInstanceOf(InterruptedException.class);
      assertThat(wires.pins().isHigh(Signal.E)).isTrue();
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    enable.set(false);
    assertThat(wires.pins().isHigh(Signal.E)).isFalse();
  }
}
