package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.keys.KeyPins;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The simulated host's pins for keys, and its PWM, which goes to the backlight's transistor. */
public record SimulatedBoard(
    SimulatedKeys keys,
    ModulePins module,
    Map<Integer, String> displayPins,
    Optional<String> chip,
    boolean hasVirtualTime)
    implements Board, Board.Dimmer {
  @Override
  public Runnable watch(KeyPins pins, Contacts contacts) {
    return keys.watch(pins, contacts);
  }

  @Override
  public Dimmer dimmer(int pin, Polarity polarity) {
    return this;
  }

  @Override
  public void set(double share) {
    module.pwm = OptionalDouble.of(share);
  }

  @Override
  public OptionalDouble get() {
    return module.pwm;
  }
}
