package dev.lcd4j.cli.wiring;

import static dev.lcd4j.cli.wiring.Schematic.LEFT;
import static dev.lcd4j.cli.wiring.Schematic.RIGHT;

import dev.lcd4j.cli.wiring.Svg.Style;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A circuit as a picture that can stand alone: danger, wires, a map of the header, and notes. */
public final class Diagram {
  private static final int LINE = 19;
  private static final int PITCH = 32;

  private final Svg svg = new Svg();
  private int y = 12;

  private Diagram() {}

  /** Returns an SVG document. */
  public static String svg(Circuit circuit) {
    Diagram diagram = new Diagram();
    diagram.title(circuit.title);
    diagram.banner(circuit.danger, "#ffe1de");
    diagram.banner(circuit.warning(), "#fff0c2");
    diagram.y = Schematic.draw(diagram.svg, circuit, diagram.y + 8);
    if (circuit.isOnHeader()) {
      diagram.header(circuit.wires);
    } else {
      diagram.y += 12;
    }
    circuit.notes.forEach(diagram::note);
    circuit.parts().forEach(part -> diagram.note(part.description()));
    diagram.note(
        "Some of the Pi's pins appear in several rows. Use a breadboard to connect "
            + "several wires to one pin.");
    return diagram.svg.document(circuit.title, RIGHT + LEFT, diagram.y + 14);
  }

  private void title(String title) {
    for (String line : Prose.wrap(title, 64)) {
      svg.text(LEFT, y + 14, Style.TITLE, line);
      y += 30;
    }
  }

  private void banner(String text, String colour) {
    if (text.isEmpty()) {
      return;
    }
    List<String> lines = Prose.wrap(text, 110);
    svg.box(LEFT, y + 4, RIGHT, y + 20 + LINE * lines.size(), colour);
    for (String line : lines) {
      svg.text(LEFT + 12, y + 21, Style.BOLD, line);
      y += LINE;
    }
    y += 26;
  }

  private void header(List<Wire> wires) {
    Set<Integer> used = new HashSet<>();
    for (Wire wire : wires) {
      PiPin from = wire.from();
      if (from != null) {
        used.add(from.header());
      }
      Wire.Pull pull = wire.pull();
      if (pull != null) {
        used.add(pull.rail().header());
      }
    }
    svg.text(
        LEFT,
        y + 22,
        Style.LEFT,
        "This is the Pi's header from above. The pins that you need are black.");
    int top = y + 38;
    int right = LEFT + 20 * PITCH + 8;
    svg.box(LEFT, top, right, top + 2 * PITCH + 8, "#e3f3e3");
    for (int pin = 1; pin <= 40; pin++) {
      int x = LEFT + 20 + (pin - 1) / 2 * PITCH;
      int middle = top + 20 + pin % 2 * PITCH;
      boolean filled = used.contains(pin);
      svg.circle(x, middle, 13, filled ? Svg.INK : Svg.PAPER);
      svg.text(x, middle, filled ? Style.REVERSED : Style.CENTRE, String.valueOf(pin));
    }
    svg.text(right + 12, top + 20, Style.LEFT, "Even pins are at the board's edge.");
    svg.text(right + 12, top + 20 + PITCH, Style.LEFT, "Pin 1 is at the SD card's end.");
    y = top + 2 * PITCH + 20;
  }

  private void note(String note) {
    svg.text(LEFT, y + 10, Style.LEFT, "•");
    for (String line : Prose.wrap(note, 122)) {
      svg.text(LEFT + 14, y + 10, Style.LEFT, line);
      y += LINE;
    }
  }
}
