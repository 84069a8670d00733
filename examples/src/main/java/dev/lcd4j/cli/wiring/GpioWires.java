package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS;
import static dev.lcd4j.cli.wiring.PiPin.GROUND;
import static dev.lcd4j.cli.wiring.PiPin.THREE_VOLTS;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.cli.wiring.Wire.Pull;
import dev.lcd4j.controller.ControllerType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the wires of a module on GPIO pins, in the order of the module's connector. */
final class GpioWires {
  private static final Part POT =
      new Part("pot", "Contrast pot", "10 to 20 kΩ potentiometer, for the contrast.", Column.LAST);

  // It must beat the module's pull-up, of which a 40x4 has two, and the Pi's own during boot.
  private static final Pull STRONG_DOWN = new Pull("1 kΩ", GROUND);
  // To 3.3 V, as it is on the Pi's side of the buffer.
  private static final Pull UP = new Pull("10 kΩ", THREE_VOLTS);

  private final GpioWiring wiring;
  private final @Nullable Chip controlChip;
  private final @Nullable Chip dataChip;
  private final List<Wire> wires = new ArrayList<>();

  private GpioWires(Model model, GpioWiring wiring) {
    this.wiring = wiring;
    boolean reads = wiring.usesBusyFlag();
    if (model.controller() == ControllerType.HD66717) {
      controlChip = new Chip("U1", Chip.Type.HCT541);
      dataChip = new Chip("U2", reads ? Chip.Type.LVC4245A : Chip.Type.HCT541);
    } else {
      controlChip = null;
      dataChip = reads ? new Chip("U1", Chip.Type.LVC245) : null;
    }
  }

  static List<Wire> of(Model model, GpioWiring wiring) {
    GpioWires layout = new GpioWires(model, wiring);
    ModulePin.of(model).forEach(layout::connect);
    layout.finish(layout.controlChip);
    layout.finish(layout.dataChip);
    layout.wires.addAll(BacklightWires.of(model, wiring));
    return layout.wires;
  }

  private void connect(ModulePin pin) {
    switch (pin.name()) {
      case "Vss" -> wires.add(Wire.of(GROUND, pin));
      case "Vdd" -> wires.add(Wire.of(FIVE_VOLTS, pin));
      case "Vo" -> {
        wires.add(Wire.toPart(FIVE_VOLTS, POT.into("one end")));
        wires.add(Wire.fromPart(pin, POT.outOf("wiper")));
        wires.add(Wire.toPart(GROUND, POT.into("other end")));
      }
      default -> wires.add(signalWire(pin));
    }
  }

  private Wire signalWire(ModulePin pin) {
    Signal signal =
        Arrays.stream(Signal.values())
            .filter(candidate -> candidate.label().equals(pin.name()))
            .findFirst()
            .orElseThrow();
    Chip chip = Signal.DATA.contains(signal) ? dataChip : controlChip;
    Integer bcm = wiring.pins().get(signal);
    if (bcm != null) {
      return through(chip, PiPin.gpio(bcm), pin).pulled(pullOf(signal));
    }
    return switch (signal) {
      case RW -> through(chip, GROUND, pin);
      case RESET -> Wire.of(FIVE_VOLTS, pin);
      default -> Wire.open(pin);
    };
  }

  private static Wire through(@Nullable Chip chip, PiPin from, ModulePin to) {
    return chip == null ? Wire.of(from, to) : Wire.of(from, to, chip.nextChannel());
  }

  private static @Nullable Pull pullOf(Signal signal) {
    return switch (signal) {
      case E, E2 -> Pull.DOWN;
      case RW -> STRONG_DOWN;
      case RESET -> UP;
      default -> null;
    };
  }

  /** Puts a chip's other wires right after its channels, so that no wire has to cross it. */
  private void finish(@Nullable Chip chip) {
    if (chip == null) {
      return;
    }
    int end = wires.size();
    while (!wires.get(end - 1).touches(chip.part())) {
      end--;
    }
    Integer rw = wiring.pins().get(Signal.RW);
    wires.addAll(end, chip.otherWires(rw == null ? GROUND : PiPin.gpio(rw)));
  }
}
