package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.ModulePin.ANODE;
import static dev.lcd4j.cli.wiring.ModulePin.CATHODE;
import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS;
import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS_FOR_LED;
import static dev.lcd4j.cli.wiring.PiPin.GROUND;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.cli.wiring.Part.Hop;
import dev.lcd4j.cli.wiring.Wire.Pull;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Lays out the wires of the backlight's LED, and of its switch if it has one. */
final class BacklightWires {
  private static final int MOST_MILLIAMPS_FROM_THE_PI = 200;

  private static final Hop LED_RESISTOR =
      Part.resistor(
          "LED resistor",
          "The LED resistor limits the backlight's current. Take its value from the "
              + "module's datasheet, or start with 220 Ω, which is safe but dim.",
          Column.LAST);
  private static final Hop GATE_RESISTOR =
      Part.resistor(
          "330 Ω", "A 330 Ω resistor goes between the GPIO pin and Q1's gate.", Column.FIRST);
  private static final Hop BASE_RESISTOR =
      Part.resistor(
          "4.7 kΩ", "A 4.7 kΩ resistor goes between the GPIO pin and Q2's base.", Column.FIRST);
  private static final Part SUPPLY =
      new Part(
          "supply",
          "Own 5 V supply",
          "The supply gives 5 V to the backlight alone. Connect its − to the Pi's ground,"
              + " but never connect its + to the Pi.",
          Column.SECOND);
  private static final Part SWITCH =
      new Part(
          "Q1",
          "Q1 N-MOSFET",
          "Q1 is an N-channel MOSFET that is fully on with 2.5 V at its gate, such as an "
              + "AO3400.",
          Column.LAST);
  private static final Part INVERTER =
      new Part(
          "Q2", "Q2 NPN", "Q2 is an NPN transistor, such as a BC547 or a 2N3904.", Column.SECOND);

  private static final Part JUMPER_SWITCH =
      new Part(
          "Q1",
          "Q1 P-MOSFET",
          "Q1 is a P-channel MOSFET, such as an AO3401, in place of the backpack's "
              + "backlight jumper. With the jumper removed, one of its two pins has no voltage."
              + " Connect the drain to that one.",
          Column.LAST);

  private BacklightWires() {}

  /** A backpack's own transistor is at the LED's cathode, so a dimmer goes at its anode. */
  static List<Wire> atJumper(Model model, PiPin pin, Polarity polarity) {
    if (polarity != Polarity.ACTIVE_HIGH) {
      throw new IllegalArgumentException(
          "The dimming circuit for a backpack lights the backlight when the pin is high. "
              + "Leave out --backlight-active-low.");
    }
    PiPin supply = model.supply() == Supply.FIVE_VOLTS ? FIVE_VOLTS_FOR_LED : PiPin.THREE_VOLTS;
    return List.of(
        Wire.of(supply, new ModulePin("", "Jumper"), JUMPER_SWITCH.between("source", "drain")),
        Wire.toPart(
                Signal.BACKLIGHT.label(),
                pin,
                BASE_RESISTOR,
                INVERTER.between("base", "collector"),
                JUMPER_SWITCH.into("gate"))
            .pulled(new Pull("2.2 kΩ", supply)),
        Wire.toPart(GROUND, INVERTER.into("emitter")));
  }

  static List<Wire> of(Model model, GpioWiring wiring) {
    Integer bcm = wiring.pins().get(Signal.BACKLIGHT);
    if (model.light() == Light.NONE && bcm != null) {
      throw new IllegalArgumentException(
          "The " + model.description() + " has no backlight. Leave out --backlight.");
    }
    if (model.light() == Light.NONE
        || (bcm == null && model.ledMilliamps().equals(OptionalInt.of(0)))) {
      return List.of();
    }
    List<Wire> wires = new ArrayList<>();
    List<Hop> toCathode = new ArrayList<>();
    if (model.ledMilliamps().orElse(0) > MOST_MILLIAMPS_FROM_THE_PI) {
      wires.add(Wire.fromPart(ANODE, SUPPLY.outOf("+"), LED_RESISTOR));
      toCathode.add(SUPPLY.between("−", "−"));
    } else {
      wires.add(Wire.of(FIVE_VOLTS_FOR_LED, ANODE, LED_RESISTOR));
    }
    if (bcm != null) {
      toCathode.add(SWITCH.between("source", "drain"));
    }
    wires.add(Wire.of(GROUND, CATHODE, toCathode.toArray(Hop[]::new)));
    if (bcm != null) {
      wires.addAll(gateWires(PiPin.of(wiring, bcm), wiring.backlightPolarity()));
    }
    return wires;
  }

  private static List<Wire> gateWires(PiPin pin, Polarity polarity) {
    String signal = Signal.BACKLIGHT.label();
    Hop gate = SWITCH.into("gate");
    if (polarity == Polarity.ACTIVE_HIGH) {
      return List.of(Wire.toPart(signal, pin, GATE_RESISTOR, gate).pulled(Pull.DOWN));
    }
    // A single PNP transistor would put 5 V on the pin, and 3.3 V could not turn it off.
    return List.of(
        Wire.toPart(signal, pin, BASE_RESISTOR, INVERTER.between("base", "collector"), gate)
            .pulled(new Pull("10 kΩ", FIVE_VOLTS)),
        Wire.toPart(GROUND, INVERTER.into("emitter")));
  }
}
