package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The eight pins of an expander that go to the module. Each kind has its own way to set them. */
abstract class ExpanderPort {
  /** How the pins and the backlight were left. A backlight that nobody has set counts as lit. */
  record Found(int pins, Colour backlight) {}

  final I2cLink link;
  final BackpackLayout layout;

  /** E, together with E2 on a module that has two controllers. */
  final int enable;

  private final int backlight;

  ExpanderPort(I2cLink link, BackpackLayout layout) {
    this.link = link;
    this.layout = layout;
    enable = mask(Signal.E) | mask(Signal.E2);
    backlight = mask(Signal.BACKLIGHT);
  }

  static ExpanderPort of(I2cLink link, BackpackLayout layout) {
    return switch (layout.expander()) {
      case PCF8574 -> new Pcf8574Port(link, layout);
      case MCP23008 -> new Mcp23008Port(link, layout);
      case MCP23017 -> new PlatePort(link, layout);
    };
  }

  /**
   * Makes the chip ready for its pins to be set, from any state. E falls before anything else
   * moves, and another kind of chip is refused before that.
   *
   * @param wanted the backlight's colour, or null to keep it
   */
  abstract Found takeOver(@Nullable Colour wanted);

  /** Throws if another kind of chip is there. Its own kind's pins are left at these levels. */
  abstract void requireChip(int pins);

  /** Returns the bytes of one transfer that come before the pins' values. */
  abstract byte[] prefix();

  /** Returns whether a plain read of the chip shows it as it was left, and not just powered up. */
  abstract boolean stillHas(int pins);

  /** Returns 0 for a signal that is not connected. */
  final int mask(Signal signal) {
    Integer bit = layout.bits().get(signal);
    return bit == null ? 0 : 1 << bit;
  }

  /** Returns the pins that put a value on D4 to D7. */
  final int nibble(int value) {
    int pins = 0;
    for (int bit = 0; bit < 4; bit++) {
      pins |= (value >> bit & 1) * mask(Signal.DATA.get(4 + bit));
    }
    return pins;
  }

  Set<Signal> signals() {
    return layout.bits().keySet();
  }

  /** Returns some levels with the backlight's own pin set for a colour. */
  int withBacklight(int pins, Colour colour) {
    boolean high = layout.backlightPolarity().level(!colour.equals(Colour.BLACK));
    return high ? pins | backlight : pins & ~backlight;
  }

  /** Returns the levels to leave after a series of transfers. */
  int atRest(int pins, Colour colour) {
    return pins;
  }

  /** Returns whether the board has colours and buttons, on a second port. */
  boolean hasSecondPort() {
    return false;
  }

  /** Sets those pins of the backlight that are on a second port. */
  void setSecondPort(Colour colour) {}

  Set<Button> readButtons() {
    throw new UnsupportedOperationException("This backpack has no buttons.");
  }

  /** Leaves the chip as other programs expect it. */
  void release() {}
}
