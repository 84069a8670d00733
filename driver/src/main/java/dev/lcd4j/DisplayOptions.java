package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.screen.BacklightState;
import dev.lcd4j.internal.screen.Content;
import dev.lcd4j.internal.text.CellGrid;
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
  /** The controller's slowest oscillator, a clear glass, the backlight on, and no repair thread. */
  public static final DisplayOptions DEFAULT =
      new DisplayOptions(
          OptionalInt.empty(), Duration.ZERO, BacklightState.USUAL, Modes.USUAL, false);

  private static final Duration LONGEST_INTERVAL = Duration.ofDays(365);

  final OptionalInt kilohertz;
  final Duration repairInterval;
  final boolean keepsScreen;
  private final BacklightState backlight;
  private final Modes modes;

  private DisplayOptions(
      OptionalInt kilohertz,
      Duration repairInterval,
      BacklightState backlight,
      Modes modes,
      boolean keepsScreen) {
    this.kilohertz = kilohertz;
    this.repairInterval = repairInterval;
    this.backlight = backlight;
    this.modes = modes;
    this.keepsScreen = keepsScreen;
  }

  /**
   * {@return a copy that allows for another oscillator when there is no busy flag} Lower it for a
   * slow clone that loses letters.
   *
   * @param kilohertz the slowest that the controller may run, from 10 to 2000; the default is
   *     {@link dev.lcd4j.controller.ControllerType#slowestKilohertz}, most often 190
   */
  public DisplayOptions oscillatorKilohertz(int kilohertz) {
    return new DisplayOptions(
        OptionalInt.of(kilohertz), repairInterval, backlight, modes, keepsScreen);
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
    return new DisplayOptions(kilohertz, interval, backlight, modes, keepsScreen);
  }

  /** {@return a copy that keeps the backlight dark from the start} The wiring must have one. */
  public DisplayOptions backlightOff() {
    return with(backlight.with(BacklightState.State.OFF));
  }

  /**
   * {@return a copy whose backlight starts in a colour}
   *
   * @param colour as for {@link Display#setBacklightColour}
   */
  public DisplayOptions backlightColour(Colour colour) {
    return with(backlight.with(requireNonNull(colour, "colour")));
  }

  /** {@return a copy that leaves the backlight as it finds it, until the display changes it} */
  public DisplayOptions keepBacklight() {
    return with(backlight.with(BacklightState.State.KEPT));
  }

  private DisplayOptions with(BacklightState changed) {
    return new DisplayOptions(kilohertz, repairInterval, changed, modes, keepsScreen);
  }

  /**
   * {@return a copy that starts with a contrast}
   *
   * @param contrast as for {@link Display#setContrast}
   */
  public DisplayOptions contrast(int contrast) {
    return new DisplayOptions(
        kilohertz, repairInterval, backlight, modes.withContrast(contrast), keepsScreen);
  }

  /**
   * {@return a copy that neither clears the glass nor switches it off} So a restarted service does
   * not blink. Each cell stays as it is until something is drawn on it.
   *
   * <p>Such a cell may show a glyph slot. Once the display needs a slot, it therefore blanks the
   * cells that it has not drawn, unless the busy flag lets it read them or it has {@linkplain
   * Display#recall recalled} them.
   */
  public DisplayOptions keepScreen() {
    return new DisplayOptions(kilohertz, repairInterval, backlight, modes, true);
  }

  void requireWithin(Abilities abilities) {
    if (backlight.state() == BacklightState.State.ON
        || backlight.state() == BacklightState.State.OFF) {
      abilities.requireLight(backlight.colour());
    }
    modes.contrast().ifPresent(abilities::requireContrast);
  }

  Content firstContent(CellGrid cells) {
    if (!keepsScreen) {
      cells.clear();
    }
    return new Content(cells, modes, backlight);
  }
}
