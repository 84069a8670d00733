package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.gpio.GpioBus;
import dev.lcd4j.internal.bus.gpio.PinPlan;
import dev.lcd4j.internal.host.BackendPins;
import dev.lcd4j.internal.keys.PinClashes;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A module on GPIO pins, by their BCM numbers, or by the line numbers of a named {@link
 * #chip(String)}. Each method returns a changed copy. It is write-only unless you ask for {@link
 * #busyFlag}.
 *
 * <pre>{@code
 * GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22).backlight(12);
 * }</pre>
 */
public final class GpioWiring implements Wiring {
  static final GpioWiring EMPTY = new GpioWiring(Map.of(), false, Polarity.ACTIVE_HIGH, null, null);

  private final Map<Signal, Integer> pins;
  private final boolean busyFlag;
  private final Polarity polarity;
  private final @Nullable Gpio gpio;
  private final @Nullable String chip;

  private GpioWiring(
      Map<Signal, Integer> pins,
      boolean busyFlag,
      Polarity polarity,
      @Nullable Gpio gpio,
      @Nullable String chip) {
    this.pins = Collections.unmodifiableMap(pins);
    this.busyFlag = busyFlag;
    this.polarity = polarity;
    this.gpio = gpio;
    this.chip = chip;
  }

  private GpioWiring with(Signal signal, int pin) {
    Map<Signal, Integer> changed = copyOfPins();
    changed.put(signal, pin);
    return new GpioWiring(changed, busyFlag, polarity, gpio, chip);
  }

  private Map<Signal, Integer> copyOfPins() {
    Map<Signal, Integer> copy = new EnumMap<>(Signal.class);
    copy.putAll(pins);
    return copy;
  }

  /**
   * {@return a copy with register select connected}
   *
   * @param pin the BCM number
   */
  public GpioWiring rs(int pin) {
    return with(Signal.RS, pin);
  }

  /**
   * {@return a copy with enable connected; on a 40x4, the upper half's}
   *
   * @param pin the BCM number
   */
  public GpioWiring enable(int pin) {
    return with(Signal.E, pin);
  }

  /**
   * {@return a copy with the enable of a 40x4's lower half connected}
   *
   * @param pin the BCM number
   */
  public GpioWiring enable2(int pin) {
    return with(Signal.E2, pin);
  }

  /**
   * {@return a copy with the data lines connected}
   *
   * @param dataPins four BCM numbers for D4 to D7, or eight for D0 to D7
   * @throws IllegalArgumentException for any other number of pins
   */
  public GpioWiring data(int... dataPins) {
    if (dataPins.length != 4 && dataPins.length != 8) {
      throw new IllegalArgumentException(
          "Give 4 data pins (D4 to D7) or 8 (D0 to D7), not " + dataPins.length + ".");
    }
    Map<Signal, Integer> changed = copyOfPins();
    Signal.DATA.forEach(changed::remove);
    for (int i = 0; i < dataPins.length; i++) {
      changed.put(Signal.DATA.get(8 - dataPins.length + i), dataPins[i]);
    }
    return new GpioWiring(changed, busyFlag, polarity, gpio, chip);
  }

  /**
   * {@return a copy with R/W on a pin, instead of on ground} It is held low unless you also ask for
   * {@link #busyFlag}.
   *
   * @param pin the BCM number
   */
  public GpioWiring rw(int pin) {
    return with(Signal.RW, pin);
  }

  /**
   * {@return a copy that reads from the module and polls its busy flag} <b>A 5 V module then drives
   * the data lines, which destroys a Pi</b> unless a level shifter is between them. It needs {@link
   * #rw}.
   */
  public GpioWiring busyFlag() {
    return new GpioWiring(pins, true, polarity, gpio, chip);
  }

  /**
   * {@return a copy with the Wintek's /RESET connected}
   *
   * @param pin the BCM number
   */
  public GpioWiring reset(int pin) {
    return with(Signal.RESET, pin);
  }

  /**
   * {@return a copy with a backlight transistor connected, which high switches on}
   *
   * @param pin the BCM number
   */
  public GpioWiring backlight(int pin) {
    return backlight(pin, Polarity.ACTIVE_HIGH);
  }

  /**
   * {@return a copy with a backlight transistor connected}
   *
   * @param pin the BCM number
   * @param polarity the level that switches it on
   */
  public GpioWiring backlight(int pin, Polarity polarity) {
    return new GpioWiring(pins, busyFlag, requireNonNull(polarity, "polarity"), gpio, chip)
        .with(Signal.BACKLIGHT, pin);
  }

  /**
   * {@return a copy that gets its pins elsewhere than from the Pi's GPIO device}
   *
   * @param gpio the source, such as one from {@link dev.lcd4j.pi4j.Pi4jPorts}
   */
  public GpioWiring through(Gpio gpio) {
    return new GpioWiring(pins, busyFlag, polarity, requireNonNull(gpio, "gpio"), null);
  }

  /**
   * {@return a copy that goes straight to one of the kernel's GPIO chips, on any Linux board} The
   * pins are then that chip's line numbers, which {@code gpioinfo} lists. This and {@link #through}
   * replace each other.
   *
   * @param name such as {@code gpiochip1}, a path or a label
   */
  public GpioWiring chip(String name) {
    if (name.isBlank() || name.indexOf(0) >= 0) {
      throw new IllegalArgumentException(
          "A GPIO chip needs a name, such as gpiochip1. \"gpiodetect\" lists the chips.");
    }
    return new GpioWiring(pins, busyFlag, polarity, null, name);
  }

  /** {@return the name that was given to {@link #chip(String)}, if any} */
  public Optional<String> chip() {
    return Optional.ofNullable(chip);
  }

  /** {@return the pin of each connected signal} */
  public Map<Signal, Integer> pins() {
    return pins;
  }

  /** {@return whether {@link #busyFlag} was asked for} */
  public boolean usesBusyFlag() {
    return busyFlag;
  }

  /** {@return the level that switches the backlight on} */
  public Polarity backlightPolarity() {
    return polarity;
  }

  @Override
  public Bus toBus(Clock clock) {
    Gpio source = gpio == null ? new BackendPins(chip(), pins) : gpio;
    requireComplete();
    requireDistinct(source.highestPin());
    if (busyFlag && !source.canRead()) {
      throw new IllegalArgumentException(
          "These pins are outputs only, so they cannot poll the busy flag. Leave out through().");
    }
    return new GpioBus(new PinPlan(pins, busyFlag, polarity, chip()), source, clock);
  }

  private void requireComplete() {
    List<String> missing =
        Stream.of(Signal.RS, Signal.E, Signal.D7)
            .filter(signal -> !pins.containsKey(signal))
            .map(signal -> signal == Signal.D7 ? "the data lines" : signal.label())
            .toList();
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "The wiring has no pin for %s. It needs rs(), enable() and data()."
              .formatted(String.join(" or ", missing)));
    }
    if (busyFlag && !pins.containsKey(Signal.RW)) {
      throw new IllegalArgumentException("The busy flag needs R/W on a pin. Add rw().");
    }
  }

  private void requireDistinct(int highest) {
    Map<Integer, String> users = new HashMap<>();
    pins.forEach((signal, pin) -> PinClashes.take(users, pin, signal.label(), highest));
  }
}
