package dev.lcd4j.cli.wiring;

import java.util.ArrayList;
import java.util.List;

/** Writes the generated region of a page of the guide. */
final class Markdown {
  private Markdown() {}

  static String of(Example example) {
    Circuit circuit = example.circuit();
    List<String> blocks = new ArrayList<>();
    // A backlight's switch and keys are additions to a circuit whose own page has the rest.
    boolean isAddition = example.name().startsWith("backlight") || !example.optionsCode().isEmpty();
    Circuit first =
        Example.all().stream()
            .map(Example::circuit)
            .filter(other -> other.target.equals(circuit.target))
            .findFirst()
            .orElseThrow();
    List<String> known = new ArrayList<>(List.of(Notes.NOT_BUILT));
    if (isAddition) {
      known.addAll(rows(first).subList(1, rows(first).size()));
      known.addAll(first.notes);
      known.addAll(parts(first));
    } else if (!circuit.danger.isEmpty()) {
      blocks.add("> **" + circuit.danger + "**");
    }
    blocks.add("![" + circuit.title + "](" + example.name() + ".svg)");
    List<String> rows = without(known, rows(circuit));
    rows.add(1, "|---|---|---|---|---|");
    blocks.add(String.join("\n", rows));
    addBullets(blocks, "", without(known, circuit.notes));
    addBullets(blocks, "You need these parts:\n\n", without(known, parts(circuit)));
    blocks.add("Use these options, on the command line or in Java:");
    blocks.add("```sh\n" + example.command() + "\n```");
    blocks.add("```java\n" + example.java() + "\n```");
    return String.join("\n\n", blocks) + "\n";
  }

  private static List<String> rows(Circuit circuit) {
    return PinTable.cells(circuit).stream()
        .map(row -> "| " + String.join(" | ", row) + " |")
        .toList();
  }

  private static List<String> without(List<String> known, List<String> lines) {
    List<String> rest = new ArrayList<>(lines);
    rest.removeAll(known);
    return rest;
  }

  private static List<String> parts(Circuit circuit) {
    List<String> parts = new ArrayList<>();
    circuit.parts().forEach(part -> parts.add(part.description()));
    for (Wire wire : circuit.wires) {
      if (wire.pull() != null) {
        String line = wire.signal().equals("backlight") ? "Q1's gate" : wire.signal();
        parts.add(
            "A %s resistor goes between %s and %s."
                .formatted(wire.pull().value(), line, wire.pull().rail().name()));
      }
    }
    return parts;
  }

  private static void addBullets(List<String> blocks, String heading, List<String> items) {
    if (!items.isEmpty()) {
      blocks.add(heading + "- " + String.join("\n- ", items));
    }
  }
}
