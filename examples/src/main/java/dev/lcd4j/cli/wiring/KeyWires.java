package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.PiPin.GROUND;
import static dev.lcd4j.cli.wiring.PiPin.THREE_VOLTS;

import dev.lcd4j.Wiring;
import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Lays out the wires of push buttons and a rotary encoder. */
final class KeyWires {
  static final String ENCODER_DANGER =
      "Connect the + pin of a KY-040 encoder to 3.3 V. On 5 V, its resistors put 5 V "
          + "on the Pi.";

  private static final Part BUTTONS =
      new Part(
          "buttons",
          "Push buttons",
          "Each push button goes between its GPIO pin and ground, and needs no resistor.",
          Column.LAST);
  private static final Part ENCODER =
      new Part(
          "encoder",
          "Rotary encoder",
          "The encoder is a KY-040 board or a bare encoder. A bare one has no + pin, and "
              + "its middle pin goes to ground.",
          Column.LAST);

  private KeyWires() {}

  /** Takes the GPIO chip that the keys are on, if it is not a Pi's header. */
  static List<Wire> of(KeyPins keys, Optional<String> chip) {
    List<Wire> buttons = new ArrayList<>();
    List<Wire> encoder = new ArrayList<>();
    Key before = null;
    for (Map.Entry<Integer, Key> entry : keys.pins().entrySet()) {
      PiPin pin = PiPin.of(chip.map(Wiring.gpio()::chip).orElse(Wiring.gpio()), entry.getKey());
      Key key = entry.getValue();
      String name = key.name().toLowerCase(Locale.ROOT);
      if (key == Key.CLOCKWISE) {
        encoder.add(Wire.toPart("A", pin, ENCODER.into("CLK (A)")));
      } else if (key == Key.ANTICLOCKWISE) {
        encoder.add(Wire.toPart("B", pin, ENCODER.into("DT (B)")));
      } else if (key == Key.SELECT && before == Key.ANTICLOCKWISE) {
        encoder.add(Wire.toPart(name, pin, ENCODER.into("SW")));
      } else {
        buttons.add(Wire.toPart(name, pin, BUTTONS.into(name + ", one leg")));
      }
      before = key;
    }
    if (!buttons.isEmpty()) {
      buttons.add(Wire.toPart(GROUND, BUTTONS.into("all the other legs")));
    }
    if (!encoder.isEmpty()) {
      encoder.add(Wire.toPart(THREE_VOLTS, ENCODER.into("+ (never 5 V)")));
      encoder.add(Wire.toPart(GROUND, ENCODER.into("GND")));
    }
    buttons.addAll(encoder);
    return buttons;
  }
}
