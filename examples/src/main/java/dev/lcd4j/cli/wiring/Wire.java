package dev.lcd4j.cli.wiring;

import dev.lcd4j.cli.wiring.Part.Hop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table, and one straight line of the diagram.
 *
 * @param from null if it starts at its first part
 * @param to null if it ends at its last part
 * @param pull a resistor on the Pi's side of the last part
 */
record Wire(
    String signal,
    @Nullable PiPin from,
    List<Hop> hops,
    @Nullable ModulePin to,
    @Nullable Pull pull) {
  /** A resistor that sets a line's level while nothing drives it. */
  record Pull(String value, PiPin rail) {
    static final Pull DOWN = new Pull("10 kΩ", PiPin.GROUND);

    String text() {
      return value + (rail.equals(PiPin.GROUND) ? " pull-down" : " pull-up to " + rail.name());
    }
  }

  static Wire of(PiPin from, ModulePin to, Hop... hops) {
    return new Wire(to.name(), from, List.of(hops), to, null);
  }

  static Wire toPart(PiPin from, Hop hop) {
    return toPart(from.name(), from, hop);
  }

  static Wire toPart(String signal, PiPin from, Hop... hops) {
    return new Wire(signal, from, List.of(hops), null, null);
  }

  static Wire fromPart(ModulePin to, Hop... hops) {
    return new Wire(to.name(), null, List.of(hops), to, null);
  }

  static Wire open(ModulePin pin) {
    return fromPart(pin);
  }

  Wire pulled(@Nullable Pull resistor) {
    return new Wire(signal, from, hops, to, resistor);
  }

  /** Whether this is a module's pin that stays unconnected. */
  boolean isOpen() {
    return from == null && hops.isEmpty();
  }

  boolean touches(Part part) {
    return hops.stream().anyMatch(hop -> hop.part().equals(part));
  }
}
