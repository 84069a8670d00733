package dev.lcd4j.bus;

import java.util.List;

/** A wire to a module. */
public enum Signal {
  /** Register select: low for an instruction, high for data. */
  RS,
  /** R/W: low to write, high to read. */
  RW,
  /** Enable: the controller takes a write as this falls. */
  E,
  /** The enable of a 40x4's lower half. */
  E2,
  /** /RESET, which is active low, on a module that has it. */
  RESET,
  /** The backlight's switch. */
  BACKLIGHT,
  /** Data bit 0. */
  D0,
  /** Data bit 1. */
  D1,
  /** Data bit 2. */
  D2,
  /** Data bit 3. */
  D3,
  /** Data bit 4, the lowest of a 4-bit bus. */
  D4,
  /** Data bit 5. */
  D5,
  /** Data bit 6. */
  D6,
  /** Data bit 7, which is also the busy flag. */
  D7;

  /** D0 to D7, so that a line's index is its bit. */
  public static final List<Signal> DATA = List.of(D0, D1, D2, D3, D4, D5, D6, D7);

  /** {@return the name that datasheets print, such as {@code R/W}} */
  public String label() {
    return switch (this) {
      case RW -> "R/W";
      case RESET -> "/RESET";
      case BACKLIGHT -> "backlight";
      default -> name();
    };
  }
}
