package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.controller.Light;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.chip.backlight.PwmBacklight;
import dev.lcd4j.internal.screen.BacklightState;
import dev.lcd4j.internal.screen.Content;
import dev.lcd4j.internal.screen.FaultPolicy;
import dev.lcd4j.internal.text.CellGrid;
import dev.lcd4j.keys.KeyPins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * How a display is opened. Each method returns a changed copy.
 *
 * <pre>{@code
 * var options = DisplayOptions.DEFAULT.repairEvery(Duration.ofSeconds(5)).backlightOff();
 * Display lcd = Display.open(Model.PLAIN_16X2, wiring, options);
 * }</pre>
 */
public final class DisplayOptions {
  /** The screen is cleared and the backlight is on. Faults are thrown, and nothing is scheduled. */
  public static final DisplayOptions DEFAULT = new DisplayOptions(new Values());

  private static final Duration LONGEST_INTERVAL = Duration.ofDays(365);
  // With the time that a repair takes, a module that cannot report a power cut is back within 5 s.
  private static final Duration TOLERANT_INTERVAL = Duration.ofSeconds(4);

  /** The settings. They change only while a copy is being made. */
  private static final class Values implements Cloneable {
    OptionalInt kilohertz = OptionalInt.empty();
    Optional<Duration> repairInterval = Optional.empty();
    boolean tolerant;
    List<Consumer<Health>> healthListeners = List.of();
    BacklightState backlight = BacklightState.USUAL;
    Modes modes = Modes.USUAL;
    boolean keepsScreen;
    KeyPins keys = KeyPins.NONE;
    OptionalInt pwmPin = OptionalInt.empty();
    Polarity pwmPolarity = Polarity.ACTIVE_HIGH;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Values values;

  private DisplayOptions(Values values) {
    this.values = values;
  }

  private DisplayOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new DisplayOptions(copy);
  }

  /**
   * {@return a copy with which a fault in the hardware is never thrown} The display opens even if
   * the module is unplugged. While the module is away, calls only note their change and return at
   * once. It is tried again in the background, and shows the latest content within five seconds of
   * its return. A wrong argument, a wrong chip, a missing permission or a pin that is in use still
   * makes {@code open} fail.
   *
   * <p>Most modules cannot report a power cut. So the screen is also repaired every four seconds,
   * unless {@link #repairEvery} sets another interval.
   */
  public DisplayOptions tolerateFaults() {
    return with(copy -> copy.tolerant = true);
  }

  /**
   * {@return a copy with one more listener, which is told when the display fails or works again} It
   * runs after the call or the repair that noticed the change, and may use the display. It is told
   * of the changes in order and one at a time, but not always on the same thread. If a tolerant
   * display opens with a fault, the listener is told before {@code open} returns.
   *
   * @param listener takes the new {@linkplain Display#health health}; what it throws is logged
   */
  public DisplayOptions onHealthChange(Consumer<Health> listener) {
    List<Consumer<Health>> listeners = new ArrayList<>(values.healthListeners);
    listeners.add(requireNonNull(listener, "listener"));
    return with(copy -> copy.healthListeners = List.copyOf(listeners));
  }

  /**
   * {@return a copy that allows for another oscillator when there is no busy flag} Lower it for a
   * slow clone that loses letters.
   *
   * @param kilohertz the slowest that the controller may run, from 10 to 2000; the default is
   *     {@link dev.lcd4j.controller.ControllerType#slowestKilohertz}, most often 190
   */
  public DisplayOptions oscillatorKilohertz(int kilohertz) {
    return with(copy -> copy.kilohertz = OptionalInt.of(kilohertz));
  }

  /**
   * {@return a copy that repairs the screen at an interval} That runs on a daemon thread until
   * {@link Display#close}. On the mock, {@code advance} runs it.
   *
   * @param interval up to a year; zero for never
   */
  public DisplayOptions repairEvery(Duration interval) {
    if (interval.isNegative() || interval.compareTo(LONGEST_INTERVAL) > 0) {
      throw new IllegalArgumentException("A repair interval is from zero to a year.");
    }
    return with(copy -> copy.repairInterval = Optional.of(interval));
  }

  /** {@return a copy that keeps the backlight dark from the start} The wiring must have one. */
  public DisplayOptions backlightOff() {
    return with(copy -> copy.backlight = copy.backlight.with(BacklightState.State.OFF));
  }

  /**
   * {@return a copy whose backlight starts in a colour}
   *
   * @param colour as for {@link Display#setBacklightColour}
   */
  public DisplayOptions backlightColour(Colour colour) {
    return with(copy -> copy.backlight = copy.backlight.with(requireNonNull(colour, "colour")));
  }

  /** {@return a copy that leaves the backlight as it finds it, until the display changes it} */
  public DisplayOptions keepBacklight() {
    return with(copy -> copy.backlight = copy.backlight.with(BacklightState.State.KEPT));
  }

  /**
   * {@return a copy that starts with a contrast}
   *
   * @param contrast as for {@link Display#setContrast}
   */
  public DisplayOptions contrast(int contrast) {
    return with(copy -> copy.modes = copy.modes.withContrast(contrast));
  }

  /**
   * {@return a copy that neither clears the screen nor switches it off} So a restarted service does
   * not blink. Each cell stays as it is until something is drawn on it.
   *
   * <p>Such a cell may show a custom character. Once the display needs a CGRAM slot, it therefore
   * blanks the cells that it has not drawn, unless the busy flag lets it read them or it has
   * {@linkplain Display#recall recalled} them.
   */
  public DisplayOptions keepScreen() {
    return with(copy -> copy.keepsScreen = true);
  }

  /**
   * {@return a copy whose backlight starts at a brightness}
   *
   * @param brightness as for {@link Display#setBrightness}
   */
  public DisplayOptions brightness(double brightness) {
    return with(copy -> copy.backlight = copy.backlight.withBrightness(brightness));
  }

  /**
   * {@return a copy that dims the backlight by the kernel's PWM, where high is on} The pin needs an
   * overlay in {@code config.txt}, and the error names it if it is missing.
   *
   * @param pin the BCM number of the pin at the backlight's transistor: 12, 13, 18 or 19, or any
   *     other with the overlay {@code pwm-gpio}
   */
  public DisplayOptions backlightPwm(int pin) {
    return backlightPwm(pin, Polarity.ACTIVE_HIGH);
  }

  /**
   * {@return a copy that dims the backlight by the kernel's PWM}
   *
   * @param pin as for {@link #backlightPwm(int)}
   * @param polarity the level that switches the backlight on
   */
  public DisplayOptions backlightPwm(int pin, Polarity polarity) {
    if (pin < 0) {
      throw new IllegalArgumentException(
          "GPIO " + pin + " (the backlight's PWM) is out of range. Pins are numbered from 0.");
    }
    return with(
        copy -> {
          copy.pwmPin = OptionalInt.of(pin);
          copy.pwmPolarity = requireNonNull(polarity, "polarity");
        });
  }

  /** {@return the pin that was given to {@link #backlightPwm(int)}, if any} */
  public OptionalInt backlightPwm() {
    return values.pwmPin;
  }

  /**
   * {@return a copy with push buttons or a rotary encoder on GPIO pins} They work beside any
   * wiring. The display claims their pins when it opens, and {@link Display#keys} gives the events.
   *
   * @param pins where they are connected
   */
  public DisplayOptions keys(KeyPins pins) {
    return with(copy -> copy.keys = requireNonNull(pins, "pins"));
  }

  /** {@return the pins that were given to {@link #keys(KeyPins)}, or {@link KeyPins#NONE}} */
  public KeyPins keys() {
    return values.keys;
  }

  Backlight backlight(Model model, Bus bus, Board board) {
    Backlight own = Backlight.of(model.light(), bus);
    if (values.pwmPin.isEmpty()) {
      return own;
    } else if (model.light() != Light.WIRED || bus.hasColour()) {
      throw new UnsupportedOperationException(
          "PWM on a pin needs a plain LED backlight, and this display has "
              + (model.light() == Light.NONE ? "none" : "a chip that drives its own")
              + ". Leave out the PWM pin.");
    }
    return new PwmBacklight(board.dimmer(values.pwmPin.getAsInt(), values.pwmPolarity), own);
  }

  OptionalInt kilohertz() {
    return values.kilohertz;
  }

  boolean keepsScreen() {
    return values.keepsScreen;
  }

  FaultPolicy faultPolicy() {
    Duration usual = values.tolerant ? TOLERANT_INTERVAL : Duration.ZERO;
    return new FaultPolicy(
        values.tolerant, values.repairInterval.orElse(usual), values.healthListeners);
  }

  void requireWithin(Abilities abilities) {
    BacklightState backlight = values.backlight;
    if (backlight.state() == BacklightState.State.ON
        || backlight.state() == BacklightState.State.OFF) {
      abilities.requireColour(backlight.colour());
      abilities.requireBrightness(backlight.brightness());
    }
    values.modes.contrast().ifPresent(abilities::requireContrast);
  }

  Content firstContent(CellGrid cells) {
    if (!values.keepsScreen) {
      cells.clear();
    }
    return new Content(cells, values.modes, values.backlight);
  }
}
