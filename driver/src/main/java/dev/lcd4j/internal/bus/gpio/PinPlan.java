package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which lines a GPIO bus uses, and how.
 *
 * @param pins the line number of each connected signal
 * @param busyFlag whether R/W may rise
 * @param backlight the level that lights the backlight
 * @param chip the GPIO chip, if the wiring names one
 */
public record PinPlan(
    Map<Signal, Integer> pins, boolean busyFlag, Polarity backlight, Optional<String> chip) {
  /** The connected data lines, lowest first. */
  List<Signal> dataLines() {
    return Signal.DATA.stream().filter(pins::containsKey).toList();
  }
}
