package dev.lcd4j.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import java.util.Map;
import java.util.TreeMap;

/** Pins over outputs that belong to the application. */
final class GivenPins implements Gpio {
  private final Map<Integer, DigitalOutput> outputs = new TreeMap<>();

  GivenPins(DigitalOutput... given) {
    for (DigitalOutput output : given) {
      // The output's own address() changes its type in Pi4J 3, and is gone in 4.
      int address = output.config().address();
      if (outputs.put(address, output) != null) {
        throw new IllegalArgumentException("Two of the outputs have the address " + address + ".");
      }
    }
  }

  @Override
  public int highestPin() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Pin claim(int number, Signal signal, boolean high) {
    DigitalOutput output = outputs.get(number);
    if (output == null) {
      throw new IllegalArgumentException(
          "No output has the address %d (%s). Those given have %s."
              .formatted(number, signal.label(), outputs.keySet()));
    }
    Context context = output.provider() == null ? null : output.provider().context();
    Pin pin = new OutputPin(output, context, () -> {});
    pin.set(high);
    return pin;
  }
}
