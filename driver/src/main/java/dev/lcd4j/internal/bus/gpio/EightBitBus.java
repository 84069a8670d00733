package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Register;

/** A GPIO bus on D0 to D7. Every transfer is one pulse. */
final class EightBitBus extends GpioBus {
  EightBitBus(PinPlan plan, Gpio gpio, Clock clock) {
    super(plan, gpio, clock);
  }

  @Override
  void sendFirstPulse(Register register, int value, long notBefore) {
    send(register, value, notBefore);
  }

  @Override
  void send(Register register, int value, long notBefore) {
    strobe().write(selected(), register, value & 0xFF, notBefore);
  }

  @Override
  int receive(Register register, int wanted) {
    return strobe().read(selected(), register, wanted);
  }
}
