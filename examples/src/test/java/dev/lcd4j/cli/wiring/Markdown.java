package dev.lcd4j.cli.wiring;

import java.util.ArrayList;
import java.util.List;

/** Writes the generated region of a page of the guide. */
final class Markdown {
  private Markdown() {}

  static String of(Example example) {
    Circuit circuit = example.circuit();
    List<String> blocks = new ArrayList<>();
    if (!circuit.danger.isEmpty()) {
      blocks.add("> **" + circuit.danger + "**");
    }
    if (!circuit.warning().isEmpty()) {
      blocks.add(circuit.warning());
    }
    blocks.add("![" + circuit.title + "](" + example.name() + ".svg)");
    blocks.add(table(circuit));
    blocks.add(bullets(circuit.notes));
    blocks.add("Parts, beside the module, a breadboard and jumper wires:");
    blocks.add(bullets(parts(circuit)));
    blocks.add("```sh\n" + example.command() + "\n```");
    blocks.add("```java\n" + example.java() + "\n```");
    return String.join("\n\n", blocks) + "\n";
  }

  private static String table(Circuit circuit) {
    List<String> lines = new ArrayList<>();
    PinTable.cells(circuit).forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    lines.add(1, "|---|---|---|---|---|");
    return String.join("\n", lines);
  }

  private static List<String> parts(Circuit circuit) {
    List<String> parts = new ArrayList<>();
    circuit.parts().forEach(part -> parts.add(part.listing()));
    for (Wire wire : circuit.wires) {
      if (wire.pull() != null) {
        String line = wire.signal().equals("backlight") ? "Q1's gate" : wire.signal();
        parts.add(
            "%s: resistor, from %s to %s."
                .formatted(wire.pull().value(), line, wire.pull().rail().name()));
      }
    }
    return parts;
  }

  private static String bullets(List<String> items) {
    return "- " + String.join("\n- ", items);
  }
}
