package dev.lcd4j.cli.wiring;

import dev.lcd4j.cli.wiring.Part.Hop;
import java.util.ArrayList;
import java.util.List;

/** A circuit as text for a terminal. */
public final class PinTable {
  private static final int WIDTH = 80;
  private static final String BETWEEN = "Parts on the way to the display";

  private PinTable() {}

  /** Returns any danger and warning, the table, the notes, and the parts that it names. */
  public static String text(Circuit circuit) {
    List<String> lines = new ArrayList<>();
    for (String first : List.of(circuit.danger, circuit.warning())) {
      if (!first.isEmpty()) {
        lines.addAll(Prose.wrap(first, WIDTH));
        lines.add("");
      }
    }
    lines.add(circuit.title);
    lines.add("");
    lines.addAll(aligned(cells(circuit)));
    lines.add("");
    circuit.notes.forEach(note -> lines.addAll(bullet(note)));
    circuit.parts().forEach(part -> lines.addAll(bullet(part.description())));
    return String.join("\n", lines) + "\n";
  }

  /** Returns the headings, and then a row for each wire. */
  static List<List<String>> cells(Circuit circuit) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        circuit.isOnHeader()
            ? List.of(circuit.target + " pin", "Signal", "GPIO", "Header pin", BETWEEN)
            : List.of(circuit.target + " pin", "Signal", "Line", "Power", BETWEEN));
    for (Wire wire : circuit.wires) {
      PiPin from = wire.from();
      rows.add(
          List.of(
              modulePin(wire),
              wire.signal(),
              from == null || from.bcm() == PiPin.NONE ? "" : String.valueOf(from.bcm()),
              from == null ? "" : circuit.isOnHeader() ? headerPin(from) : rail(from),
              through(wire)));
    }
    return rows;
  }

  private static String modulePin(Wire wire) {
    ModulePin pin = wire.to();
    if (pin == null) {
      return "";
    }
    return pin.number().isEmpty() ? "as marked" : pin.number();
  }

  private static String headerPin(PiPin pin) {
    return pin.headerText() + (pin.bcm() == PiPin.NONE ? " (" + pin.name() + ")" : "");
  }

  private static String rail(PiPin pin) {
    return pin.bcm() == PiPin.NONE ? pin.name() : "";
  }

  private static String through(Wire wire) {
    if (wire.isOpen()) {
      return "leave unconnected";
    }
    List<String> steps = new ArrayList<>(wire.hops().stream().map(PinTable::step).toList());
    Wire.Pull pull = wire.pull();
    if (pull != null) {
      if (steps.isEmpty()) {
        return "direct, with a " + pull.text();
      }
      steps.add(steps.size() - 1, pull.text());
    }
    return String.join(", ", steps);
  }

  private static String step(Hop hop) {
    if (hop.isPlain()) {
      return hop.part().id();
    }
    boolean passes = !hop.piSide().isEmpty() && !hop.moduleSide().isEmpty();
    return hop.part().id() + ": " + hop.piSide() + (passes ? " → " : "") + hop.moduleSide();
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static List<String> bullet(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : Prose.wrap(text, WIDTH - 2)) {
      lines.add((lines.isEmpty() ? "- " : "  ") + line);
    }
    return lines;
  }
}
