package dev.lcd4j.controller;

import static dev.lcd4j.controller.Features.Link.EIGHT_BIT;
import static dev.lcd4j.controller.Features.Link.FOUR_BIT;
import static dev.lcd4j.controller.Features.Link.I2C;

/** The kinds of controller, which is the chip on a module that drives its screen. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes a Features once its constant has it.
public enum ControllerType {
  /** Hitachi's HD44780 and its many clones. */
  HD44780(190, new Features(FOUR_BIT, EIGHT_BIT).contrastByPot().highFrom(2.2)),
  /** Hitachi's HD66717, as on the Wintek WD-C2401P. */
  HD66717(
      78,
      new Features(EIGHT_BIT)
          .contrastUpTo(15)
          .alsoPower(Power.SLEEP, Power.STANDBY)
          .alsoCursor(CursorStyle.INVERTED)
          .resetLine()
          .onlyGlyphSlots(4)
          .highFrom(3.5)),
  /** The AiP31068, as on Grove, Waveshare and DFRobot modules. */
  AIP31068(190, new Features(I2C).highFrom(2.5)),
  /** Sitronix's ST7032, as on the AQM0802 and the AQM1602. */
  ST7032(350, new Features(I2C).contrastUpTo(63).highFrom(2.7)),
  /** Winstar's WS0010 and the RS0010, as on character OLEDs. */
  WS0010(250, new Features(FOUR_BIT, EIGHT_BIT).alsoPower(Power.SLEEP).highFrom(4.5));

  private final int slowestKilohertz;
  private final Features features;

  ControllerType(int slowestKilohertz, Features features) {
    this.slowestKilohertz = slowestKilohertz;
    this.features = features;
  }

  /** {@return what a module with this controller can do} */
  public Features features() {
    return features;
  }

  /**
   * {@return how many custom characters one controller holds, which is its number of CGRAM slots}
   */
  public int glyphSlots() {
    return features.glyphSlots();
  }

  /**
   * {@return the oscillator speed in kHz that lcd4j assumes by default when it waits for the
   * controller}
   */
  public int slowestKilohertz() {
    return slowestKilohertz;
  }
}
