package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;

/** A Pi's pins, on a cable. A freed pin keeps its level, as on a current kernel. */
public final class SimulatedGpio implements Gpio {
  // GPIO 0 to 8 have pull-ups by default, and the others pull-downs.
  private static final int LAST_PULLED_UP = 8;

  private final Cable cable;
  private final PowerSupply power;
  private final Polarity backlight;
  private long calls;
  private int claimed;

  SimulatedGpio(Cable cable, PowerSupply power, Polarity backlight) {
    this.cable = cable;
    this.power = power;
    this.backlight = backlight;
  }

  public long calls() {
    return calls;
  }

  public int claimed() {
    return claimed;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  /** The wiring's own source of pins has had its say on their numbers. */
  @Override
  public int highestPin() {
    return Integer.MAX_VALUE;
  }

  private void beginCall() {
    calls++;
    power.catchUp();
    cable.beginCall();
  }

  @Override
  public Pin claim(int number, Signal signal, boolean high) {
    Pin pin = new SimulatedPin(number, signal);
    pin.set(high);
    claimed++;
    return pin;
  }

  private final class SimulatedPin implements Pin {
    private final int number;
    private final Signal signal;
    private boolean input;

    SimulatedPin(int number, Signal signal) {
      this.number = number;
      this.signal = signal;
    }

    @Override
    public void set(boolean high) {
      if (input) {
        throw new IllegalStateException("GPIO " + number + " is an input.");
      }
      beginCall();
      cable.drive(signal, Drive.of(signal == Signal.BACKLIGHT ? backlight.level(high) : high));
    }

    @Override
    public void makeOutput(boolean high) {
      cable.beginCall();
      input = false;
      set(high);
    }

    @Override
    public void makeInput() {
      beginCall();
      cable.drive(signal, Drive.FLOATING);
      input = true;
    }

    @Override
    public boolean isHigh() {
      beginCall();
      Drive level = cable.sample(signal);
      return level == Drive.FLOATING ? number <= LAST_PULLED_UP : level == Drive.HIGH;
    }

    @Override
    public void close() {
      claimed--;
    }
  }
}
