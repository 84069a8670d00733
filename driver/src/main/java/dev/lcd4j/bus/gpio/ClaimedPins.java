package dev.lcd4j.bus.gpio;

import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pins that an open bus holds. */
final class ClaimedPins implements AutoCloseable {
  private final Map<Signal, Pin> pins = new LinkedHashMap<>();

  /** Claims all the pins of a plan, or none. */
  static ClaimedPins claim(Gpio gpio, PinPlan plan, Runnable settle, boolean backlightOn) {
    ClaimedPins claimed = new ClaimedPins();
    boolean complete = false;
    try {
      // A killed program may have left the module in the middle of a read, driving the data lines.
      claimed.add(gpio, plan, List.of(Signal.E, Signal.E2), false);
      settle.run();
      claimed.add(gpio, plan, List.of(Signal.RW, Signal.RS), false);
      claimed.add(gpio, plan, List.of(Signal.RESET), true);
      claimed.add(gpio, plan, List.of(Signal.BACKLIGHT), plan.backlight().level(backlightOn));
      settle.run();
      claimed.add(gpio, plan, Signal.DATA, false);
      complete = true;
      return claimed;
    } finally {
      if (!complete) {
        claimed.close();
      }
    }
  }

  private void add(Gpio gpio, PinPlan plan, List<Signal> signals, boolean high) {
    for (Signal signal : signals) {
      Integer number = plan.pins().get(signal);
      if (number != null) {
        pins.put(signal, gpio.claim(number, signal, high));
      }
    }
  }

  boolean has(Signal signal) {
    return pins.containsKey(signal);
  }

  Pin get(Signal signal) {
    Pin pin = pins.get(signal);
    if (pin == null) {
      throw new UnsupportedOperationException("The wiring has no pin for " + signal.label() + ".");
    }
    return pin;
  }

  /** Frees every pin, even if one refuses. The data lines go first, as a free R/W floats high. */
  @Override
  public void close() {
    List<Pin> order = new ArrayList<>(pins.values());
    Collections.reverse(order);
    pins.clear();
    RuntimeException failure = null;
    for (Pin pin : order) {
      try {
        pin.close();
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
