package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.keys.KeyPins;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The simulated host's pins for keys, and its PWM, which goes to the backlight's transistor.
 *
 * @param wiring the display's pins; none on I²C
 */
public record SimulatedBoard(
    SimulatedKeys keys,
    ModulePins module,
    Map<Signal, Integer> wiring,
    Optional<String> chip,
    boolean isStepped)
    implements Board, Board.Dimmer {
  @Override
  public Map<Integer, String> displayPins() {
    Map<Integer, String> pins = new HashMap<>();
    wiring.forEach((signal, pin) -> pins.put(pin, signal.label()));
    return pins.isEmpty() ? Map.of(2, "I²C", 3, "I²C") : pins;
  }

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
