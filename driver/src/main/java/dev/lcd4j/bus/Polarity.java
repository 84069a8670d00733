package dev.lcd4j.bus;

/** The level that switches a backlight on. */
public enum Polarity {
  /** High is on, as with an NPN transistor or an N-channel MOSFET. */
  ACTIVE_HIGH,
  /** Low is on. */
  ACTIVE_LOW;

  /**
   * {@return whether the line is high}
   *
   * @param on whether the backlight is on
   */
  public boolean level(boolean on) {
    return on == (this == ACTIVE_HIGH);
  }
}
