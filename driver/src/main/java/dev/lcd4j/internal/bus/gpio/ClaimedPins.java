package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.PinGroup;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.Interrupts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pins that an open bus holds. */
final class ClaimedPins implements AutoCloseable {
  /** What becomes of the backlight as the pins are claimed. */
  enum BacklightStart {
    ON,
    OFF,
    /** Claiming a pin gives it a level, so this one is claimed only when it is first set. */
    KEPT
  }

  private final Gpio gpio;
  private final PinPlan plan;
  private final Map<Signal, Pin> pins = new LinkedHashMap<>();

  private ClaimedPins(Gpio gpio, PinPlan plan) {
    this.gpio = gpio;
    this.plan = plan;
  }

  /** Claims all the pins of a plan, or none. */
  static ClaimedPins claim(Gpio gpio, PinPlan plan, Runnable settle, BacklightStart backlight) {
    ClaimedPins claimed = new ClaimedPins(gpio, plan);
    boolean complete = false;
    try {
      // A killed program may have left the module in the middle of a read, driving the data lines.
      claimed.add(List.of(Signal.E, Signal.E2), false);
      settle.run();
      claimed.add(List.of(Signal.RW, Signal.RS), false);
      claimed.add(List.of(Signal.RESET), true);
      if (backlight != BacklightStart.KEPT) {
        claimed.add(
            List.of(Signal.BACKLIGHT), plan.backlight().level(backlight == BacklightStart.ON));
      }
      settle.run();
      claimed.add(Signal.DATA, false);
      complete = true;
      return claimed;
    } finally {
      if (!complete) {
        claimed.close();
      }
    }
  }

  private void add(List<Signal> signals, boolean high) {
    for (Signal signal : signals) {
      Integer number = plan.pins().get(signal);
      if (number != null) {
        Interrupts.ignoringInterrupts(() -> pins.put(signal, gpio.claim(number, signal, high)));
      }
    }
  }

  boolean has(Signal signal) {
    return plan.pins().containsKey(signal);
  }

  /** Returns the lines as a group, in this order. */
  PinGroup group(List<Signal> signals) {
    return new UninterruptedPins(gpio.group(signals.stream().map(pins::get).toList()));
  }

  /** Sets a line that is in no group. */
  void set(Signal signal, boolean high) {
    Pin pin = pins.get(signal);
    if (pin != null) {
      Interrupts.ignoringInterrupts(() -> pin.set(high));
    } else if (has(signal)) {
      add(List.of(signal), high);
    } else {
      throw new UnsupportedOperationException("The wiring has no pin for " + signal.label() + ".");
    }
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
        Interrupts.ignoringInterrupts(pin::close);
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
