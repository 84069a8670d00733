package dev.lcd4j.internal.keys;

import dev.lcd4j.bus.Board;
import dev.lcd4j.keys.KeyPins;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Refuses a pin that does not exist, or that something else is wired to. */
public final class PinClashes {
  private static final int HIGHEST_ON_HEADER = 27;

  private PinClashes() {}

  /** Throws an {@link IllegalArgumentException} for the first such pin. */
  public static void check(Board board, KeyPins keys, OptionalInt pwm) {
    if (!keys.pins().isEmpty() || pwm.isPresent()) {
      check(board.displayPins(), board.chip(), keys, pwm);
    }
  }

  /** Takes the name of each of the display's pins, and their GPIO chip if it is named. */
  public static void check(
      Map<Integer, String> pins, Optional<String> chip, KeyPins keys, OptionalInt pwm) {
    Map<Integer, String> users = new HashMap<>();
    pins.forEach((pin, use) -> users.put(pin, "the display's " + use));
    if (pwm.isPresent()) {
      take(users, pwm.getAsInt(), "the backlight's PWM", highestOn(chip));
    }
    if (keys.chip().isPresent() && isAnother(keys.chip().get(), chip)) {
      users.clear();
    }
    for (int pin : keys.pins().keySet()) {
      take(users, pin, keys.describe(pin), highestOn(keys.chip().or(() -> chip)));
    }
  }

  // A chip has several names. If two of them hide a clash here, the kernel refuses the pin later.
  private static boolean isAnother(String chip, Optional<String> wirings) {
    return wirings.isPresent() ? !wirings.get().equals(chip) : !isUsualHeader(chip);
  }

  private static boolean isUsualHeader(String chip) {
    return chip.matches("pinctrl-(bcm2...|rp1)|((/dev/)?gpiochip)?0");
  }

  private static int highestOn(Optional<String> chip) {
    return chip.isEmpty() ? HIGHEST_ON_HEADER : Integer.MAX_VALUE;
  }

  /** Notes the use of a pin, and refuses one that is out of range or has a use already. */
  public static void take(Map<Integer, String> users, int pin, String use, int highest) {
    if (pin < 0 && highest == Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "GPIO %d (%s) is out of range. Lines are numbered from 0.".formatted(pin, use));
    } else if (pin < 0 || pin > highest) {
      throw new IllegalArgumentException(
          "GPIO %d (%s) is out of range. Use BCM numbers from 0 to %d, not header positions."
              .formatted(pin, use, highest));
    }
    String other = users.put(pin, use);
    if (other != null) {
      throw new IllegalArgumentException(
          "GPIO %d is used twice, for %s and %s. Give each its own pin."
              .formatted(pin, other, use));
    }
  }
}
