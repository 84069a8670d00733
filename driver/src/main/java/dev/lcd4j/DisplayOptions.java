package dev.lcd4j;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * How a display is opened. Each method returns a changed copy.
 *
 * <pre>{@code
 * var options = DisplayOptions.DEFAULT.repairEvery(Duration.ofSeconds(5)).backlightOff();
 * Display lcd = Display.open(Model.PLAIN_16X2, wiring, options);
 * }</pre>
 */
public final class DisplayOptions {
  /** The controller's slowest oscillator, the backlight on, and no repair thread. */
  public static final DisplayOptions DEFAULT =
      new DisplayOptions(OptionalInt.empty(), Duration.ZERO, true);

  private static final Duration LONGEST_INTERVAL = Duration.ofDays(365);

  final OptionalInt kilohertz;
  final Duration repairInterval;
  final boolean backlightOn;

  private DisplayOptions(OptionalInt kilohertz, Duration repairInterval, boolean backlightOn) {
    this.kilohertz = kilohertz;
    this.repairInterval = repairInterval;
    this.backlightOn = backlightOn;
  }

  /**
   * {@return a copy that allows for another oscillator when there is no busy flag} Lower it for a
   * slow clone that loses letters.
   *
   * @param kilohertz the slowest that the controller may run, from 10 to 2000; the default is 190
   *     for an HD44780 and 78 for an HD66717
   */
  public DisplayOptions oscillatorKilohertz(int kilohertz) {
    return new DisplayOptions(OptionalInt.of(kilohertz), repairInterval, backlightOn);
  }

  /**
   * {@return a copy that repairs the screen at an interval} That runs on one daemon thread, which
   * {@link Display#close} stops.
   *
   * @param interval up to a year; zero for never
   */
  public DisplayOptions repairEvery(Duration interval) {
    if (interval.isNegative() || interval.compareTo(LONGEST_INTERVAL) > 0) {
      throw new IllegalArgumentException("A repair interval is from zero to a year.");
    }
    return new DisplayOptions(kilohertz, interval, backlightOn);
  }

  /** {@return a copy that keeps the backlight dark from the start} The wiring must have one. */
  public DisplayOptions backlightOff() {
    return new DisplayOptions(kilohertz, repairInterval, false);
  }
}
