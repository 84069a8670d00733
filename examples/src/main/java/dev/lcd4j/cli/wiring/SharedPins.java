package dev.lcd4j.cli.wiring;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.keys.KeyPins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of the header's pins that have another job. Most kernels show them as free. */
final class SharedPins {
  private record Sharer(String name, Set<Integer> pins) {}

  private static final List<Sharer> INTERFACES =
      List.of(
          new Sharer("I²C", Set.of(2, 3)),
          new Sharer("SPI", Set.of(7, 8, 9, 10, 11)),
          new Sharer("the serial port (UART)", Set.of(14, 15)),
          new Sharer("I²S audio", Set.of(18, 19, 20, 21)));
  private static final Set<Integer> HAT_MEMORY = Set.of(0, 1);

  // The guide's own R/W and backlight pins come last.
  private static final List<Integer> UNSHARED =
      List.of(13, 16, 26, 6, 5, 17, 22, 23, 24, 25, 12, 27);

  private SharedPins() {}

  /** Takes the interface of each pin that is known to be in use on this host. */
  static List<String> warnings(
      Map<Signal, Integer> pins, Map<Integer, String> enabled, Set<Integer> taken) {
    List<String> warnings = new ArrayList<>();
    HeaderUses.idleHighWarning(pins).ifPresent(warnings::add);
    pins.forEach(
        (signal, bcm) -> {
          if (enabled.containsKey(bcm)) {
            warnings.add(
                ("On this Pi, %s is turned on and needs %s. Using that pin stops it from working"
                        + " until a reboot.")
                    .formatted(enabled.get(bcm), list(pins, Set.of(bcm))));
          }
        });
    for (Sharer sharer : INTERFACES) {
      Set<Integer> unsure =
          sharer.pins().stream()
              .filter(pin -> !enabled.containsKey(pin))
              .collect(Collectors.toSet());
      String shared = list(pins, unsure);
      if (!shared.isEmpty()) {
        warnings.add(
            "If %s is turned on, using %s stops it from working until a reboot."
                .formatted(sharer.name(), shared));
      }
    }
    String memory = list(pins, HAT_MEMORY);
    if (!memory.isEmpty()) {
      warnings.add("The ID memory of a HAT (an add-on board) uses " + memory + ".");
    }
    if (!warnings.isEmpty()) {
      warnings.addAll(alternatives(taken, enabled));
    }
    return warnings;
  }

  static List<String> keyWarnings(KeyPins keys) {
    List<String> warnings = new ArrayList<>();
    for (int pin : keys.pins().keySet()) {
      HeaderUses.usualInterface(pin)
          .ifPresent(
              user ->
                  warnings.add(
                      "If %s is turned on, using GPIO %d (%s) stops it from working until a reboot."
                          .formatted(user, pin, keys.describe(pin))));
    }
    return warnings;
  }

  private static List<String> alternatives(Set<Integer> taken, Map<Integer, String> enabled) {
    String free =
        UNSHARED.stream()
            .filter(pin -> !taken.contains(pin) && !enabled.containsKey(pin))
            .limit(3)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    return free.isEmpty() ? List.of() : List.of("These pins are spare: GPIO " + free + ".");
  }

  private static String list(Map<Signal, Integer> pins, Set<Integer> among) {
    return pins.entrySet().stream()
        .filter(entry -> among.contains(entry.getValue()))
        .map(entry -> "GPIO " + entry.getValue() + " (" + entry.getKey().label() + ")")
        .collect(Collectors.joining(" or "));
  }
}
