package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS;
import static dev.lcd4j.cli.wiring.PiPin.GROUND;
import static dev.lcd4j.cli.wiring.PiPin.THREE_VOLTS;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.cli.wiring.Wire.Pull;
import dev.lcd4j.controller.Supply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the wires of a module on GPIO pins, in the order of the module's connector. */
final class GpioWires {
  private static final Part POT =
      new Part(
          "pot",
          "Contrast pot",
          "The pot is a 10 to 20 kΩ potentiometer, which sets the contrast. Its wiper is "
              + "the middle leg.",
          Column.LAST);

  // It must overcome the module's pull-up (a 40x4 has two), and the Pi's own during boot.
  private static final Pull STRONG_DOWN = new Pull("1 kΩ", GROUND);
  // To 3.3 V, as it is on the Pi's side of the buffer.
  private static final Pull UP = new Pull("10 kΩ", THREE_VOLTS);

  private final GpioWiring wiring;
  private final PiPin supply;
  private final @Nullable Shifter controlShifter;
  private final @Nullable Shifter dataShifter;
  private final List<Wire> wires = new ArrayList<>();

  private GpioWires(Model model, GpioWiring wiring, boolean buffered) {
    this.wiring = wiring;
    boolean fiveVolts = model.supply() == Supply.FIVE_VOLTS;
    supply = fiveVolts ? FIVE_VOLTS : THREE_VOLTS;
    controlShifter = buffered ? new Shifter("U1", Shifter.Type.HCT541) : null;
    if (wiring.usesBusyFlag() && fiveVolts) {
      dataShifter =
          buffered
              ? new Shifter("U2", Shifter.Type.LVC4245A)
              : new Shifter("U1", Shifter.Type.LVC245);
    } else if (buffered && wiring.pins().containsKey(Signal.D0)) {
      dataShifter = new Shifter("U2", Shifter.Type.HCT541);
    } else {
      dataShifter = controlShifter; // Four data lines fit beside the others.
    }
  }

  static List<Wire> of(Model model, GpioWiring wiring, boolean buffered) {
    GpioWires layout = new GpioWires(model, wiring, buffered);
    ModulePin.of(model).forEach(layout::connect);
    Stream.of(layout.controlShifter, layout.dataShifter)
        .flatMap(Stream::ofNullable)
        .distinct()
        .forEach(layout::finish);
    layout.wires.addAll(BacklightWires.of(model, wiring));
    return layout.wires;
  }

  private void connect(ModulePin pin) {
    switch (pin.name()) {
      case "Vss" -> wires.add(Wire.of(GROUND, pin));
      case "Vdd" -> wires.add(Wire.of(supply, pin));
      case "NC" -> wires.add(Wire.open(pin));
      case "Vo" -> {
        wires.add(Wire.toPart(supply, POT.into("one end")));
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
    Shifter shifter = Signal.DATA.contains(signal) ? dataShifter : controlShifter;
    Integer bcm = wiring.pins().get(signal);
    if (bcm != null) {
      return through(shifter, PiPin.of(wiring, bcm), pin).pulled(pullOf(signal));
    }
    return switch (signal) {
      case RW -> through(shifter, GROUND, pin);
      case RESET -> Wire.of(supply, pin);
      default -> Wire.open(pin);
    };
  }

  private static Wire through(@Nullable Shifter shifter, PiPin from, ModulePin to) {
    return shifter == null ? Wire.of(from, to) : Wire.of(from, to, shifter.nextChannel());
  }

  private static @Nullable Pull pullOf(Signal signal) {
    return switch (signal) {
      case E, E2 -> Pull.DOWN;
      case RW -> STRONG_DOWN;
      case RESET -> UP;
      default -> null;
    };
  }

  /** Puts all of a shifter's wires on neighbouring rows, so that no other has to cross it. */
  private void finish(Shifter shifter) {
    List<Wire> own = new ArrayList<>(wires);
    own.removeIf(wire -> !wire.touches(shifter.part()));
    int first = wires.indexOf(own.get(0));
    wires.removeAll(own);
    Integer rw = wiring.pins().get(Signal.RW);
    own.addAll(shifter.otherWires(rw == null ? GROUND : PiPin.of(wiring, rw)));
    wires.addAll(first, own);
  }
}
