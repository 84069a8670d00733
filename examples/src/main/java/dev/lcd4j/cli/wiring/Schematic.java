package dev.lcd4j.cli.wiring;

import dev.lcd4j.cli.wiring.Part.Column;
import dev.lcd4j.cli.wiring.Part.Hop;
import dev.lcd4j.cli.wiring.Svg.Style;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws the Pi, the parts and the module. Each wire has a row to itself, so none cross. */
final class Schematic {
  static final int LEFT = 20;
  static final int RIGHT = 940;

  private static final int PI_EDGE = 190;
  private static final int MODULE_EDGE = 820;
  private static final int PULL_X = 452;
  private static final int ROW = 28;
  private static final int HEADING = 26;
  private static final int PULL_DROP = 20;
  private static final int MARGIN = 9;

  private final Svg svg;
  private final List<Wire> wires;
  private final boolean onHeader;
  private final int[] heights;

  private Schematic(Svg svg, Circuit circuit, int top) {
    this.svg = svg;
    wires = circuit.wires;
    onHeader = circuit.isOnHeader();
    heights = new int[wires.size()];
    Set<Part> seen = new HashSet<>();
    int y = top + HEADING - 8;
    for (int row = 0; row < heights.length; row++) {
      Wire wire = wires.get(row);
      List<Part> named = wire.hops().stream().filter(hop -> !hop.isPlain()).map(Hop::part).toList();
      y += ROW + (seen.addAll(named) ? HEADING : 0);
      heights[row] = y;
      y += wire.pull() == null ? 0 : PULL_DROP;
    }
  }

  /** Draws downwards from {@code top}, and returns where it ended. */
  static int draw(Svg svg, Circuit circuit, int top) {
    Schematic schematic = new Schematic(svg, circuit, top);
    int rows = circuit.wires.size();
    int bottom = schematic.heights[rows - 1] + ROW + 8;
    svg.box(LEFT, top, PI_EDGE, bottom, "#e3f3e3");
    svg.text(
        (LEFT + PI_EDGE) / 2,
        top + 18,
        Style.HEADING,
        schematic.onHeader ? "Raspberry Pi" : "Board");
    svg.box(MODULE_EDGE, top, RIGHT, bottom, "#e2ecfa");
    svg.text((MODULE_EDGE + RIGHT) / 2, top + 18, Style.HEADING, circuit.target);
    IntStream.range(0, rows).forEach(schematic::drawWire);
    circuit.parts().forEach(schematic::drawPart);
    IntStream.range(0, rows).forEach(schematic::drawTerminals);
    return bottom;
  }

  private static int left(Column column) {
    return switch (column) {
      case FIRST -> 210;
      case SECOND -> 296;
      case LAST -> 610;
    };
  }

  private static int right(Column column) {
    return switch (column) {
      case FIRST -> 276;
      case SECOND -> 436;
      case LAST -> 786;
    };
  }

  private void drawWire(int row) {
    Wire wire = wires.get(row);
    int y = heights[row];
    if (wire.isOpen()) {
      svg.text(MODULE_EDGE - 12, y, Style.RIGHT, "leave unconnected");
      return;
    }
    List<Hop> hops = wire.hops();
    PiPin from = wire.from();
    int start = from != null ? PI_EDGE : right(hops.get(0).part().column());
    int end = wire.to() != null ? MODULE_EDGE : left(hops.get(hops.size() - 1).part().column());
    svg.wire(start, end, y, colour(ModulePin.ANODE.equals(wire.to()) ? PiPin.FIVE_VOLTS : from));
    if (from != null && hops.stream().allMatch(hop -> hop.part().column() == Column.LAST)) {
      String label = from.bcm() == PiPin.NONE ? from.name() : wire.signal();
      svg.text(360, y - 11, Style.SMALL, label);
    }
    Wire.Pull pull = wire.pull();
    if (pull != null) {
      int low = y + PULL_DROP;
      svg.branch(PULL_X, y, PULL_DROP, 74);
      svg.circle(PULL_X, y, 4, Svg.INK);
      svg.box(PULL_X + 12, low - 9, PULL_X + 64, low + 9, Svg.PAPER);
      svg.text(PULL_X + 38, low, Style.CENTRE, pull.value());
      svg.text(PULL_X + 78, low, Style.LEFT, "to " + pull.rail().name());
    }
  }

  private static String colour(@Nullable PiPin from) {
    return switch (from == null ? "" : from.name()) {
      case "5 V" -> "#d1242f";
      case "3.3 V" -> "#c76a00";
      case "ground" -> Svg.INK;
      default -> "#0a62c9";
    };
  }

  private void drawPart(Part part) {
    int[] rows = IntStream.range(0, wires.size()).filter(i -> wires.get(i).touches(part)).toArray();
    int left = left(part.column());
    int right = right(part.column());
    int first = heights[rows[0]];
    int last = heights[rows[rows.length - 1]];
    if (wires.get(rows[0]).hops().contains(part.between("", ""))) {
      svg.box(left, first - 10, right, first + 10, Svg.PAPER);
      svg.text((left + right) / 2, first, Style.CENTRE, part.label());
    } else {
      svg.box(left, first - HEADING - 10, right, last + 13, "#fff6d9");
      svg.text((left + right) / 2, first - HEADING + 3, Style.HEADING, part.label());
    }
  }

  private void drawTerminals(int row) {
    Wire wire = wires.get(row);
    int y = heights[row];
    PiPin from = wire.from();
    if (from != null) {
      svg.text(LEFT + MARGIN, y, Style.LEFT, from.name());
      svg.text(PI_EDGE - MARGIN, y, Style.RIGHT, onHeader ? "pin " + from.headerText() : "");
      svg.circle(PI_EDGE, y, 3, Svg.INK);
    }
    for (Hop hop : wire.hops()) {
      Column column = hop.part().column();
      svg.text(left(column) + MARGIN, y, Style.LEFT, hop.piSide());
      svg.text(right(column) - MARGIN, y, Style.RIGHT, hop.moduleSide());
    }
    ModulePin to = wire.to();
    if (to != null) {
      svg.text(MODULE_EDGE + MARGIN, y, Style.BOLD, to.number());
      svg.text(MODULE_EDGE + 40, y, Style.LEFT, to.name());
      svg.circle(MODULE_EDGE, y, 3, wire.isOpen() ? Svg.PAPER : Svg.INK);
    }
  }
}
