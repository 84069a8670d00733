package dev.lcd4j.controller;

/** The power modes that a module may have. The glass is blank unless it is awake. */
public enum Power {
  /** Running, with the booster on. */
  AWAKE(0b100),
  /** The display is stopped and the oscillator runs. */
  SLEEP(0b010),
  /** The oscillator is stopped too. */
  STANDBY(0b001);

  /** The HD66717's AMP, SLP and STB. */
  final int bits;

  Power(int bits) {
    this.bits = bits;
  }
}
