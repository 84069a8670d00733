package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.HostPort;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A PCF8574: each byte sets the pins, and a read gives their levels. It powers up all high.
 *
 * <p>A high is only a weak pull-up, which the backlight's transistor holds low, so that bit cannot
 * be read back. While the backlight is off, the idle pins therefore rest in a pattern that says so.
 */
final class Pcf8574Port extends ExpanderPort {
  private static final int DARK_NIBBLE = 0xB;
  private static final int USUAL_BACKLIGHT = 0x08;
  private static final int ALL_HIGH = 0xFF;

  private final Registers chip;
  private final int data;
  private final int markedPins;
  private final int darkMark;

  // The data bits, if they were seen to follow what they are set to.
  private int readable;

  // A take-over wipes the pattern out. If it fails, the next try finds the backlight's state here.
  private @Nullable Colour unmarked;

  Pcf8574Port(I2cLink link, BackpackLayout layout) {
    super(link, layout);
    chip = new Registers(link);
    data = nibble(0xF);
    markedPins = data | enable | mask(Signal.RS) | mask(Signal.RW);
    darkMark = nibble(DARK_NIBBLE);
  }

  /** Returns whether these levels say that the backlight is off, if the layout is the usual one. */
  static boolean isUsualBoardDark(int pins) {
    return (pins & ~USUAL_BACKLIGHT) == DARK_NIBBLE << 4;
  }

  @Override
  Found takeOver(@Nullable Colour wanted) {
    int found = link.read();
    if (unmarked == null) {
      unmarked = isMarked(found) ? Colour.BLACK : Colour.WHITE;
    }
    Colour backlight = wanted == null ? unmarked : wanted;
    unmarked = backlight;
    // It powers up in a read cycle, so E falls first. Until then the
    // data bits show what the module drives, not what they were set to.
    int released = (found & mask(Signal.RW)) == 0 ? 0 : data;
    int pins = withBacklight((found | released) & ~enable, backlight);
    chip.pointAt(pins);
    int resting = withBacklight(atRest(pins & data, backlight), backlight);
    requireChip(resting);
    unmarked = null;
    return new Found(resting, backlight);
  }

  /** To an MCP, a stream of levels would be registers and their values. One byte does no harm. */
  @Override
  void requireChip(int pins) {
    int idle = (pins & mask(Signal.BACKLIGHT)) | mask(Signal.RS);
    int even = idle | nibble(0x5);
    int odd = idle | nibble(0xA);
    boolean echoes = echoes(even) && echoes(odd);
    readable = echoes ? data : 0;
    if (!echoes) {
      Optional<Expander> other = ChipProbe.identifyMcp(link);
      // An application's own port may be no I²C at all, and then its reads can give anything.
      boolean realChip = link.port() instanceof HostPort;
      if (other.isPresent() || (realChip && (readsALowAsHigh(even) || readsALowAsHigh(odd)))) {
        throw ChipProbe.mismatch(other, layout);
      }
    }
    chip.pointAt(pins);
  }

  private boolean echoes(int pins) {
    return ((chip.get(pins) ^ pins) & (data | enable)) == 0;
  }

  /**
   * A short circuit can pull a PCF8574's highs down, but nothing lifts its lows. All highs may only
   * mean that its power has just come back.
   */
  private boolean readsALowAsHigh(int pins) {
    int found = chip.get(pins);
    return found != ALL_HIGH && (found & ~pins & (data | enable)) != 0;
  }

  @Override
  byte[] prefix() {
    return new byte[0];
  }

  // E is low between transfers and high after power-on. The data bits show another chip as well.
  @Override
  boolean stillHas(int pins) {
    return ((link.read() ^ pins) & (enable | readable)) == 0;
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
