package dev.lcd4j.keys;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The GPIO pins of push buttons and a rotary encoder, by their BCM numbers. Each contact joins its
 * pin to ground, and lcd4j turns the pin's pull-up on. Each method returns a changed copy.
 *
 * <pre>{@code
 * KeyPins knob = KeyPins.NONE.encoder(5, 6).button(Key.SELECT, 13);
 * Display lcd = Display.open(Model.PLAIN_16X2, wiring, DisplayOptions.DEFAULT.keys(knob));
 * }</pre>
 */
public final class KeyPins {
  /** No buttons and no encoder. */
  public static final KeyPins NONE = new KeyPins(Map.of(), Steps.FULL, null);

  /** How much of the cycle of an encoder's two contacts one detent is. */
  public enum Steps {
    /** A whole cycle, as on most encoders that have 20 or 24 detents. */
    FULL,
    /** Half a cycle, as on most that have 30. Try it if only every second detent counts. */
    HALF,
    /** A quarter of a cycle, which is rare. Try it if only every fourth detent counts. */
    QUARTER
  }

  private final Map<Integer, Key> pins;
  private final Steps steps;
  private final @Nullable String chip;

  private KeyPins(Map<Integer, Key> pins, Steps steps, @Nullable String chip) {
    this.pins = Collections.unmodifiableMap(pins);
    this.steps = steps;
    this.chip = chip;
  }

  /**
   * {@return a copy with one more push button} Several buttons may be the same key.
   *
   * @param key any key that {@linkplain Key#isButton is a button}
   * @param pin the BCM number
   * @throws IllegalArgumentException if the pin is negative or already has a key
   */
  public KeyPins button(Key key, int pin) {
    if (!key.isButton()) {
      throw new IllegalArgumentException(
          "A button is up, down, left, right or select. Give a knob's pins as an encoder.");
    }
    return with(key, pin);
  }

  /**
   * {@return a copy with a rotary encoder} If it counts the wrong way, swap the two pins. Its own
   * push button is a {@link #button}, usually {@link Key#SELECT}.
   *
   * <p><b>Connect the + pin of a KY-040 to 3.3 V.</b> On 5 V, it puts 5 V on the Pi's pins.
   *
   * @param a the pin of the contact that closes first when it turns clockwise: A, or CLK
   * @param b the pin of the other contact: B, or DT
   * @throws IllegalArgumentException if there is an encoder already, or a pin cannot be used
   */
  public KeyPins encoder(int a, int b) {
    if (pins.containsValue(Key.CLOCKWISE)) {
      throw new IllegalArgumentException("A display has one encoder at most.");
    }
    return with(Key.CLOCKWISE, a).with(Key.ANTICLOCKWISE, b);
  }

  private KeyPins with(Key key, int pin) {
    if (pin < 0) {
      throw new IllegalArgumentException(
          "GPIO %d (%s) is out of range. Pins are numbered from 0.".formatted(pin, label(key)));
    }
    Map<Integer, Key> changed = new LinkedHashMap<>(pins);
    Key other = changed.put(pin, key);
    if (other != null) {
      throw new IllegalArgumentException(
          "GPIO %d is used twice, for %s and %s. Give each its own pin."
              .formatted(pin, label(other), label(key)));
    }
    return new KeyPins(changed, steps, chip);
  }

  /**
   * {@return what is on a pin, in words for a message, such as "the up button"}
   *
   * @param pin one of {@link #pins}
   */
  public String describe(int pin) {
    Key key = pins.get(pin);
    if (key == null) {
      throw new IllegalArgumentException("No key is on GPIO " + pin + ".");
    }
    return label(key);
  }

  private static String label(Key key) {
    return switch (key) {
      case CLOCKWISE -> "the encoder's A";
      case ANTICLOCKWISE -> "the encoder's B";
      default -> "the " + key.name().toLowerCase(Locale.ROOT) + " button";
    };
  }

  /**
   * {@return a copy for another kind of encoder than {@link Steps#FULL}}
   *
   * @param steps how much of a cycle one detent is
   */
  public KeyPins steps(Steps steps) {
    return new KeyPins(pins, requireNonNull(steps, "steps"), chip);
  }

  /** {@return how much of a cycle one detent of the encoder is} */
  public Steps steps() {
    return steps;
  }

  /**
   * {@return a copy whose pins are the line numbers of one of the kernel's GPIO chips} Without it,
   * they are on the chip that the display's wiring names, or else on a Raspberry Pi's header.
   *
   * @param name such as {@code gpiochip1}, a path or a label
   */
  public KeyPins chip(String name) {
    if (name.isBlank() || name.indexOf(0) >= 0) {
      throw new IllegalArgumentException(
          "A GPIO chip needs a name, such as gpiochip1. \"gpiodetect\" lists the chips.");
    }
    return new KeyPins(pins, steps, name);
  }

  /** {@return the name that was given to {@link #chip(String)}, if any} */
  public Optional<String> chip() {
    return Optional.ofNullable(chip);
  }

  /**
   * {@return the key on each pin, in the order given} The encoder's A is {@link Key#CLOCKWISE}, and
   * its B is {@link Key#ANTICLOCKWISE}.
   */
  public Map<Integer, Key> pins() {
    return pins;
  }
}
