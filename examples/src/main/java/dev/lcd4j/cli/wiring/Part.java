package dev.lcd4j.cli.wiring;

/**
 * A component between the Pi and the module.
 *
 * @param id what the table calls it
 * @param label what the diagram calls it
 * @param description whole sentences that name it, and say what to buy
 */
record Part(String id, String label, String description, Column column) {
  /** Where the diagram puts a part, from the Pi's side to the module's. */
  enum Column {
    FIRST,
    SECOND,
    LAST
  }

  /** A wire's way through a part. The terminal is empty on a side that has no wire. */
  record Hop(Part part, String piSide, String moduleSide) {
    /** Whether the part has two ends that need no names, as a resistor does. */
    boolean isPlain() {
      return piSide.isEmpty() && moduleSide.isEmpty();
    }
  }

  static Hop resistor(String label, String description, Column column) {
    return new Part(label, label, description, column).between("", "");
  }

  Hop between(String piSide, String moduleSide) {
    return new Hop(this, piSide, moduleSide);
  }

  Hop into(String terminal) {
    return between(terminal, "");
  }

  Hop outOf(String terminal) {
    return between("", terminal);
  }
}
