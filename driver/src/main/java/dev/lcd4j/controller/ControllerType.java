package dev.lcd4j.controller;

/** The kinds of controller. */
public enum ControllerType {
  /** Hitachi's HD44780 and its many clones. */
  HD44780(8, 190),
  /** Hitachi's HD66717, as on the Wintek WD-C2401P. */
  HD66717(4, 78);

  private final int glyphSlots;
  private final int slowestKilohertz;

  ControllerType(int glyphSlots, int slowestKilohertz) {
    this.glyphSlots = glyphSlots;
    this.slowestKilohertz = slowestKilohertz;
  }

  /** {@return how many different glyphs one controller can show beside its ROM} */
  public int glyphSlots() {
    return glyphSlots;
  }

  /** {@return the slowest oscillator that is allowed for by default, in kHz} */
  public int slowestKilohertz() {
    return slowestKilohertz;
  }
}
