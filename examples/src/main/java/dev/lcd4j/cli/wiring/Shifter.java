package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.PiPin.FIVE_VOLTS;
import static dev.lcd4j.cli.wiring.PiPin.GROUND;
import static dev.lcd4j.cli.wiring.PiPin.THREE_VOLTS;

import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.cli.wiring.Part.Hop;
import java.util.ArrayList;
import java.util.List;

/** An eight-channel buffer or transceiver, which hands out its channels in order. */
final class Shifter {
  /** The transceivers have the module on side A, since a high on DIR (a read) sends A to B. */
  enum Type {
    // Not a 74HCT245: a loose DIR wire would turn that round, and put 5 V on the Pi.
    HCT541(
        "one-way buffer. Its Y pins give 5 V, so never connect them to the Pi. It must "
            + "be the HCT type, because HC needs 3.5 V for a logic high"),
    LVC245(
        "transceiver, which is a buffer that works in both directions. It must be the "
            + "LVC type, because HC and HCT do not tolerate 5 V on a 3.3 V supply"),
    LVC4245A(
        "transceiver, which is a two-way buffer with a supply for each side. It is a "
            + "surface-mount chip, so it needs an adapter board");

    private final String purpose;

    Type(String purpose) {
      this.purpose = purpose;
    }
  }

  private static final int CHANNELS = 8;

  private final Type type;
  private final Part part;
  private int used;

  Shifter(String id, Type type) {
    this.type = type;
    String number = "74" + type;
    String description =
        "%s is a %s %s. Put a 100 nF capacitor between each supply pin and ground."
            .formatted(id, number, type.purpose);
    part = new Part(id, id + " " + number, description, Column.LAST);
  }

  Part part() {
    return part;
  }

  Hop nextChannel() {
    int n = ++used;
    return switch (type) {
      case HCT541 -> part.between(pin(1 + n, "A" + n), pin(19 - n, "Y" + n));
      case LVC245 -> part.between(pin(19 - n, "B" + n), pin(1 + n, "A" + n));
      case LVC4245A -> part.between(pin(22 - n, "B" + n), pin(2 + n, "A" + n));
    };
  }

  /** Returns the wires to all its other pins, once the channels are handed out. */
  List<Wire> otherWires(PiPin rw) {
    List<Wire> wires = new ArrayList<>();
    switch (type) {
      case HCT541 -> {
        wires.add(Wire.toPart(FIVE_VOLTS, part.into("pin 20 (VCC)")));
        wires.add(Wire.toPart(GROUND, part.into("pin 10 (GND)")));
        wires.add(Wire.toPart(GROUND, part.into("pins 1, 19 (/OE)")));
      }
      case LVC245 -> {
        wires.add(Wire.toPart("R/W", rw, part.into("pin 1 (DIR)")));
        wires.add(Wire.toPart(THREE_VOLTS, part.into("pin 20 (VCC)")));
        wires.add(Wire.toPart(GROUND, part.into("pin 10 (GND)")));
        wires.add(Wire.toPart(GROUND, part.into("pin 19 (/OE)")));
      }
      case LVC4245A -> {
        wires.add(Wire.toPart("R/W", rw, part.into("pin 2 (DIR)")));
        wires.add(Wire.toPart(FIVE_VOLTS, part.into("pin 1 (VCCA)")));
        wires.add(Wire.toPart(THREE_VOLTS, part.into("pins 23, 24 (VCCB)")));
        wires.add(Wire.toPart(GROUND, part.into("pins 11–13 (GND)")));
        wires.add(Wire.toPart(GROUND, part.into("pin 22 (/OE)")));
      }
    }
    if (used < CHANNELS) {
      wires.add(Wire.toPart(GROUND, part.into("unused " + spareInputs())));
    }
    return wires;
  }

  // Either side of a transceiver is an input at times. With both grounded, it only ever drives low.
  private String spareInputs() {
    return switch (type) {
      case HCT541 -> used == CHANNELS - 1 ? "pin 9" : "pins " + (2 + used) + "–9";
      case LVC245 -> "pins " + (2 + used) + "–9, 11–" + (18 - used);
      case LVC4245A -> "pins " + (3 + used) + "–10, 14–" + (21 - used);
    };
  }

  private static String pin(int number, String name) {
    return "pin " + number + " (" + name + ")";
  }
}
