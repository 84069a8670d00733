package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;

/**
 * A PCF8574: each byte sets the pins, and a read gives their levels. It powers up all high.
 *
 * <p>A high is only a weak pull-up, which the backlight's transistor holds low, so that bit cannot
 * be read back. While the light is off, the idle pins therefore rest in a pattern that says so.
 */
final class Pcf8574Port extends ExpanderPort {
  private final int data;
  private final int markedPins;
  private final int darkMark;

  Pcf8574Port(I2cLink link, BackpackLayout layout) {
    super(link, layout);
    data = nibble(0xF);
    markedPins = data | enable | mask(Signal.RS) | mask(Signal.RW);
    darkMark = nibble(0xB);
  }

  @Override
  Found takeOver() {
    int found = link.read();
    // During a read cycle the data bits show what the module drives, not what they were set to.
    int released = (found & mask(Signal.RW)) == 0 ? 0 : data;
    return new Found(found | released, isMarked(found) ? Colour.BLACK : Colour.WHITE);
  }

  @Override
  byte[] prefix() {
    return new byte[0];
  }

  // Only a low is driven hard enough to be sure of, and E is low between transfers.
  @Override
  boolean stillHas(int pins) {
    return (link.read() & ~pins & enable) == 0;
  }

  @Override
  int atRest(int pins, Colour colour) {
    if (colour.equals(Colour.BLACK)) {
      return (pins & ~markedPins) | darkMark;
    }
    return isMarked(pins) ? pins | data : pins;
  }

  private boolean isMarked(int pins) {
    return (pins & markedPins) == darkMark;
  }
}
