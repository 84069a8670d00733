package dev.lcd4j.doctor;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.backpack.BackpackBus;
import dev.lcd4j.internal.bus.i2c.UnreadPort;
import dev.lcd4j.internal.host.GpioBackend;
import dev.lcd4j.internal.host.KernelBoard;
import dev.lcd4j.internal.host.linux.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks the host and the module, and says what to change. It reports only what it could check. On
 * GPIO pins it reads from the module only if the wiring has the busy flag. On I²C it writes only to
 * the wiring's own address. It never reads address 0x3E of the host's bus, as that can hang a Grove
 * display.
 *
 * <pre>{@code
 * Doctor.checkHost(wiring).forEach(System.out::println);
 * Doctor.checkModule(Model.LM4145, wiring.toBus(Clock.system()), wiring.pins())
 *     .forEach(System.out::println);
 * }</pre>
 */
public final class Doctor {
  private static final String UNREAD =
      "The chip at 0x3E was not identified, because reading it can hang a Grove display. If the"
          + " pattern does not show, it may be a Grove or an AQM: give --model grove, grove-rgb,"
          + " aqm0802 or aqm1602.";

  private Doctor() {}

  /**
   * Checks what a wiring needs of the host. For pins, that is the board, the GPIO backend, and who
   * else uses them. For I²C, it is the bus and what answers there; a port of your own is not
   * checked.
   *
   * @param wiring the wiring; one on GPIO pins may be incomplete
   * @return the findings; after a fault, do not go on to the module
   */
  public static List<Finding> checkHost(Wiring wiring) {
    return wiring instanceof GpioWiring gpio
        ? pinCheck().run(gpio.chip(), gpio.pins())
        : AddressCheck.run(Host.LOCAL, wiring.toBus(Clock.system()));
  }

  /**
   * As {@link #checkHost(Wiring)}, for pins of a Raspberry Pi's header.
   *
   * @param pins the pins that the display would need; it may be empty
   * @return the findings
   */
  public static List<Finding> checkHost(Map<Signal, Integer> pins) {
    return pinCheck().run(Optional.empty(), pins);
  }

  /**
   * Checks the pins of the keys and of a PWM backlight: that nothing else uses them, that no button
   * is stuck, and that the PWM has its overlay and may be used. It claims the keys' pins for a
   * moment, and leaves the PWM as it is.
   *
   * @param bus the display's bus, which is not touched
   * @param options the display's options, which name those pins
   * @return the findings; none if the options name no such pin
   */
  public static List<Finding> checkKeysAndPwm(Bus bus, DisplayOptions options) {
    return KeyCheck.run(KernelBoard.beside(bus), options.keys(), options.backlightPwm());
  }

  private static PinCheck pinCheck() {
    return new PinCheck(Host.LOCAL, GpioBackend::choose);
  }

  /**
   * Lists the voltage mistakes that are easy to make with a module and its wiring. Software cannot
   * detect them.
   *
   * @param model the module
   * @param bus its bus, which is not touched
   * @return notes
   */
  public static List<Finding> voltageTraps(Model model, Bus bus) {
    return VoltageTraps.of(model, bus).stream().map(Finding::note).toList();
  }

  /**
   * Tests a module, and overwrites its screen. If the bus can read, this tests RS, the data lines
   * and the RAM, and measures the oscillator. On a backpack, it finds the chip and the layout, and
   * names the right one. Then it shows a pattern, and says how that should look.
   *
   * @param model the module
   * @param bus a bus that is not open; it is opened and closed here
   * @param pins the bus's GPIO numbers, with which the findings name wires; empty on I²C
   * @return the findings
   */
  public static List<Finding> checkModule(Model model, Bus bus, Map<Signal, Integer> pins) {
    model.requireFits(bus);
    List<Finding> findings = new ArrayList<>();
    Bus patternBus = bus;
    try {
      if (bus.canRead()) {
        bus.open(model.timing(), true);
        try (bus) {
          findings.addAll(ModuleCheck.run(model, bus, pins));
        }
      } else if (bus instanceof BackpackBus backpack) {
        if (UnreadPort.isNeededFor(backpack.port())) {
          findings.add(Finding.note(UNREAD));
          patternBus =
              Wiring.backpack(UnreadPort.ifNeeded(backpack.port()))
                  .layout(backpack.layout())
                  .toBus(bus.clock());
        } else {
          findings.addAll(ExpanderCheck.run(backpack));
        }
      }
      if (findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.FAULT)) {
        findings.addAll(TestPattern.show(model, patternBus, pins.isEmpty()));
      }
    } catch (LcdException e) {
      findings.add(Finding.fault(e));
    }
    return List.copyOf(findings);
  }
}
