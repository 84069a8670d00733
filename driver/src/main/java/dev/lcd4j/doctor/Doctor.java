package dev.lcd4j.doctor;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.linux.HostPins;
import dev.lcd4j.pi4j.gpiod.Board;
import dev.lcd4j.pi4j.gpiod.Devices;
import dev.lcd4j.pi4j.gpiod.GpiodPins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks the host and the module, and says what to change. It claims nothing that it could not
 * check, and reads from the module only if the wiring has the busy flag.
 *
 * <pre>{@code
 * Doctor.checkHost(wiring.pins()).forEach(System.out::println);
 * Doctor.checkModule(Model.LM4145, wiring.toBus(Clock.system()), wiring.pins())
 *     .forEach(System.out::println);
 * }</pre>
 */
public final class Doctor {
  private Doctor() {}

  /**
   * Checks the board, the GPIO device and its permissions, and who holds which pins.
   *
   * @param pins the pins that the display would need; it may be empty
   * @return the findings
   */
  public static List<Finding> checkHost(Map<Signal, Integer> pins) {
    List<Finding> findings = new ArrayList<>();
    try {
      findings.add(Finding.pass("The board is a " + Board.require().name() + "."));
      List<Path> devices = Devices.require(Devices.FOLDER);
      Map<Integer, String> holders = new GpiodPins().holders();
      findings.add(Finding.pass("This user may open " + join(devices.stream()) + "."));
      findings.addAll(checkHolders(pins, holders));
    } catch (LcdException e) {
      findings.add(Finding.fault(e));
    }
    return List.copyOf(findings);
  }

  static List<Finding> checkHolders(Map<Signal, Integer> pins, Map<Integer, String> holders) {
    List<Finding> findings = new ArrayList<>();
    Map<Integer, String> others = new TreeMap<>(holders);
    pins.forEach(
        (signal, pin) -> {
          String holder = others.remove(pin);
          if (holder != null) {
            findings.add(Finding.fault(HostPins.heldMessage(pin, signal, holder)));
          }
        });
    if (findings.isEmpty() && !pins.isEmpty()) {
      findings.add(Finding.pass("The wiring's " + pins.size() + " pins are free."));
    }
    if (!others.isEmpty()) {
      Stream<String> held =
          others.entrySet().stream().map(e -> "GPIO " + e.getKey() + " (" + e.getValue() + ")");
      findings.add(Finding.note("Held by others: " + join(held) + "."));
    }
    return findings;
  }

  private static String join(Stream<?> items) {
    return items.map(String::valueOf).collect(Collectors.joining(", "));
  }

  /**
   * Lists the voltage traps of a module and its wiring. Software cannot check these.
   *
   * @param model the module
   * @param bus its bus, which is not touched
   * @return notes
   */
  public static List<Finding> voltageTraps(Model model, Bus bus) {
    String rule =
        bus.canRead()
            ? "With the busy flag the module drives the data lines. At 5 V that destroys a Pi:"
                + " it needs a level shifter that R/W steers, or a 3.3 V module."
            : "A Pi's pins do not tolerate 5 V. A 5 V module is safe only while its R/W stays low.";
    return Stream.concat(
            Stream.of(rule), model.cautions().stream().map(c -> model.description() + ": " + c))
        .map(Finding::note)
        .toList();
  }

  /**
   * Tests a module, and overwrites its screen. If the bus can read, this tests the data lines and
   * the RAM, and measures the oscillator. Otherwise it shows a pattern and says how that should
   * look.
   *
   * @param model the module
   * @param bus a bus that is not open; it is opened and closed here
   * @param pins the bus's GPIO numbers, with which the findings name wires; empty for a backpack
   * @return the findings
   */
  public static List<Finding> checkModule(Model model, Bus bus, Map<Signal, Integer> pins) {
    model.requireFits(bus);
    List<Finding> findings = new ArrayList<>();
    try {
      if (bus.canRead()) {
        bus.open(model.timing(), true);
        try (bus) {
          findings.addAll(ModuleCheck.run(model, bus, pins));
        }
      }
      if (findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.FAULT)) {
        findings.addAll(TestPattern.show(model, bus));
      }
    } catch (LcdException e) {
      findings.add(Finding.fault(e));
    }
    return List.copyOf(findings);
  }
}
