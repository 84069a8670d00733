package dev.lcd4j.bench;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.FaultCount;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.SimulatedModule;

/** Pins on the controller model in real time, each call of which takes a set time. */
final class TimedPins implements Gpio {
  final SimulatedModule module;

  private final long cost;
  private final long poweredAt = System.nanoTime();

  TimedPins(Model model, int kilohertz, long cost) {
    module = new SimulatedModule(model, kilohertz);
    this.cost = cost;
  }

  long faults() {
    return module.faultCounts().stream().mapToLong(FaultCount::count).sum();
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public Pin claim(int number, Signal signal, boolean high) {
    Pin pin =
        new Pin() {
          @Override
          public void set(boolean level) {
            drive(signal, level ? Level.HIGH : Level.LOW);
          }

          @Override
          public void makeInput() {
            drive(signal, Level.FLOATING);
          }

          @Override
          public boolean isHigh() {
            long start = now();
            Level level = module.sample(start, signal);
            pay(start);
            return level != Level.LOW;
          }
        };
    pin.set(high);
    return pin;
  }

  private void drive(Signal signal, Level level) {
    long start = now();
    module.drive(start, signal, level);
    pay(start);
  }

  private void pay(long start) {
    while (cost > 0 && now() - start < cost) {
      Thread.onSpinWait();
    }
  }

  private long now() {
    return System.nanoTime() - poweredAt;
  }
}
