package dev.lcd4j.controller;

/** The kinds of backlight. A backlight that has its own driver chip shares the module's I²C bus. */
public enum Light {
  /** No backlight, as on an OLED. */
  NONE,
  /**
   * The backlight is switched as the wiring says: by a GPIO pin, by an I²C backpack, by Adafruit's
   * RGB LCD plate, or not at all.
   */
  WIRED,
  /**
   * An RGB backlight whose chip is detected: {@link #GROVE_V4}, {@link #GROVE_V5} or {@link
   * #WAVESHARE_RGB}.
   */
  RGB,
  /** A PCA9633 at 0x62, as on the Grove RGB up to version 4. */
  GROVE_V4,
  /** An SGM31323 at 0x30, as on the Grove RGB version 5. */
  GROVE_V5,
  /** A PCA9633 at 0x60, as on Waveshare's RGB module and DFRobot's version 1.0. */
  WAVESHARE_RGB,
  /** An SN3193 at 0x6B, which dims one colour, as on Waveshare's and DFRobot's version 1.1. */
  WAVESHARE_MONO
}
