package dev.lcd4j.cli.wiring;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.ControllerType;
import java.util.List;

/** Every wire and part between a Pi and a module, for {@link PinTable} and {@link Diagram}. */
public final class Circuit {
  final String title;

  /** What the wires end at. */
  final String target;

  /** Empty where nothing drives 5 V towards the Pi. */
  final String danger;

  final List<Wire> wires;
  final List<String> notes;

  private Circuit(
      String title, String target, String danger, List<Wire> wires, List<String> notes) {
    this.title = title;
    this.target = target;
    this.danger = danger;
    this.wires = List.copyOf(wires);
    this.notes = List.copyOf(notes);
  }

  /** Returns the circuit of a module on GPIO pins. The wiring must fit the model. */
  public static Circuit gpio(Model model, GpioWiring wiring) {
    boolean reads = wiring.usesBusyFlag();
    return new Circuit(
        "%s: %s, %s"
            .formatted(
                model.description(),
                wiring.pins().containsKey(Signal.D0) ? "8-bit" : "4-bit",
                reads ? "with the busy flag" : "write-only"),
        "Module",
        reads ? Notes.READING_DANGER : "",
        GpioWires.of(model, wiring),
        Notes.gpio(model, wiring));
  }

  /** Returns the circuit of a module behind a PCF8574 backpack. */
  public static Circuit backpack(Model model, BackpackLayout layout, int bus, int address) {
    return new Circuit(
        "%s: backpack at 0x%02X on I²C bus %d".formatted(model.description(), address, bus),
        "Backpack",
        Notes.BACKPACK_DANGER,
        BackpackWires.of(bus),
        Notes.backpack(model, layout, bus));
  }

  /**
   * Returns the write-only wiring that the guide gives a model. It avoids I²C, SPI and the UART.
   */
  public static GpioWiring suggestedWiring(Model model) {
    GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    if (model.controller() == ControllerType.HD66717) {
      wiring = wiring.data(5, 6, 16, 26, 23, 17, 18, 22).reset(21);
    }
    return model.addressMap().controllers() == 2 ? wiring.enable2(20) : wiring;
  }

  List<Part> parts() {
    return wires.stream()
        .flatMap(wire -> wire.hops().stream())
        .map(Part.Hop::part)
        .distinct()
        .toList();
  }
}
