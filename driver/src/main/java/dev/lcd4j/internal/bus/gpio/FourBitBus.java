package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Register;

/** A GPIO bus on D4 to D7. Every transfer is two pulses, the high nibble first. */
final class FourBitBus extends GpioBus {
  FourBitBus(PinPlan plan, Gpio gpio, Clock clock) {
    super(plan, gpio, clock);
  }

  @Override
  void sendFirstPulse(Register register, int value, long notBefore) {
    strobe().write(selected(), register, value >> 4 & 0xF, notBefore);
  }

  @Override
  void send(Register register, int value, long notBefore) {
    sendFirstPulse(register, value, notBefore);
    strobe().write(selected(), register, value & 0xF, notBefore);
  }

  @Override
  int receive(Register register, int wanted) {
    int high = strobe().read(selected(), register, wanted >> 4);
    int low = strobe().read(selected(), register, wanted & 0xF);
    return high << 4 | low;
  }
}
