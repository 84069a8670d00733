package dev.lcd4j.doctor;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.host.GpioBackend;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.HeaderUses;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.HostPins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Checks the GPIO backend, and who else uses the pins. It claims none.
 *
 * @param backends gives the GPIO backend for a named chip, or for the header
 */
record PinCheck(Host host, Function<Optional<String>, GpioBackend> backends) {
  List<Finding> run(Optional<String> chip, Map<Signal, Integer> pins) {
    List<Finding> findings = new ArrayList<>();
    boolean header = chip.isEmpty();
    try {
      GpioBackend backend = backends.apply(chip);
      backend.board().ifPresent(name -> findings.add(Finding.pass("The board is a " + name + ".")));
      Map<Integer, String> holders = backend.holders(pins);
      findings.add(Finding.pass(backend.description()));
      header = chip.map(name -> GpioChip.named(host, name).isRaspberryPi()).orElse(true);
      findings.addAll(judge(pins, holders, header ? HeaderUses.of(host) : Map.of()));
      if (pins.containsKey(Signal.BACKLIGHT)) {
        findings.add(
            Finding.note(
                "On a mainline kernel, the backlight's pin keeps its level only while a program"
                    + " holds it."));
      }
      if (!header) {
        findings.add(
            Finding.note(
                "A line that I²C, SPI, a UART or I²S uses can show as free, and claiming it can"
                    + " break that interface. Check this board's pinout."));
      }
    } catch (LcdException e) {
      findings.add(Finding.fault(e));
    }
    if (header) {
      HeaderUses.idleHighWarning(pins).ifPresent(warning -> findings.add(Finding.note(warning)));
    }
    return List.copyOf(findings);
  }

  /** Takes the lines that are held as GPIO, and those of enabled interfaces, which look free. */
  static List<Finding> judge(
      Map<Signal, Integer> pins, Map<Integer, String> holders, Map<Integer, String> interfaces) {
    List<Finding> findings = new ArrayList<>();
    Map<Integer, String> others = new TreeMap<>(interfaces);
    holders.forEach(
        (pin, holder) ->
            others.merge(pin, holder, (use, name) -> name.equals(HostPins.UNNAMED) ? use : name));
    pins.forEach(
        (signal, pin) -> {
          String user = others.remove(pin);
          if (user != null) {
            findings.add(
                Finding.fault(
                    holders.containsKey(pin)
                        ? heldMessage(pin, signal, holders.get(pin), interfaces)
                        : HeaderUses.wouldBreakMessage(pin, signal.label(), user)));
          }
        });
    if (findings.isEmpty() && !pins.isEmpty()) {
      findings.add(Finding.pass("The wiring's " + pins.size() + " pins are free."));
    }
    if (!others.isEmpty()) {
      StringJoiner held = new StringJoiner(", ", "Held by others: ", ".");
      others.forEach((pin, user) -> held.add("GPIO " + pin + " (" + user + ")"));
      findings.add(Finding.note(held.toString()));
    }
    return findings;
  }

  private static String heldMessage(
      int pin, Signal signal, String holder, Map<Integer, String> interfaces) {
    return interfaces.containsKey(pin)
        ? HeaderUses.heldMessage(pin, signal.label(), holder, interfaces)
        : HostPins.heldMessage(pin, signal.label(), holder);
  }
}
