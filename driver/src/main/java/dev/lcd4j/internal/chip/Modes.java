package dev.lcd4j.internal.chip;

import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import java.util.OptionalInt;

/**
 * What a controller is set to, beside its RAM.
 *
 * @param contrast empty for the controller's usual one
 */
public record Modes(boolean visible, CursorStyle cursor, OptionalInt contrast, Power power) {
  public static final Modes USUAL =
      new Modes(true, CursorStyle.HIDDEN, OptionalInt.empty(), Power.AWAKE);

  public Modes withVisible(boolean visible) {
    return new Modes(visible, cursor, contrast, power);
  }

  public Modes withCursor(CursorStyle cursor) {
    return new Modes(visible, cursor, contrast, power);
  }

  public Modes withContrast(int contrast) {
    return new Modes(visible, cursor, OptionalInt.of(contrast), power);
  }

  public Modes withPower(Power power) {
    return new Modes(visible, cursor, contrast, power);
  }

  public boolean isAwake() {
    return power == Power.AWAKE;
  }
}
