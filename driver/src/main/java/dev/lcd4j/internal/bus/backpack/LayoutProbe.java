package dev.lcd4j.internal.bus.backpack;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.BackpackLayout.Expander;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.internal.bus.i2c.I2cLink;
import dev.lcd4j.internal.bus.i2c.Registers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a backpack's chip and layout electrically. It writes to the chip, which would switch a
 * relay board, so it is only for an address that the user has named.
 *
 * <p>Behind a PCF8574 it asks the module for its status, as each layout would. Only with the right
 * one do the data bits fall while E is high, and rise again after. A wrong guess can pull against
 * the module for a moment and leave it out of step, so the likeliest layout goes first and the
 * module must be started afterwards.
 */
public final class LayoutProbe {
  /**
   * What was found.
   *
   * @param chip nothing if it answers as none of the expanders
   * @param layout nothing if no module answers behind a PCF8574, as when its R/W is on ground
   */
  public record Result(Optional<Expander> chip, Optional<BackpackLayout> layout) {}

  /** The PCF8574's named layouts, the commonest first. */
  public static final List<BackpackLayout> KNOWN =
      List.of(
          BackpackLayout.YWROBOT,
          BackpackLayout.LCM1602,
          BackpackLayout.MJKDZ,
          BackpackLayout.LCDXIO);

  private static final int ALL_HIGH = 0xFF;

  private final Registers chip;
  private final Pcf8574Port bits;
  private final int rs;
  private final int rw;
  private final int data;

  private LayoutProbe(I2cLink link, BackpackLayout layout) {
    chip = new Registers(link);
    bits = new Pcf8574Port(link, layout);
    rs = bits.mask(Signal.RS);
    rw = bits.mask(Signal.RW);
    data = bits.nibble(0xF);
  }

  /**
   * Claims a port, probes it, and releases it.
   *
   * @param expected the layout to try first; if it is a PCF8574's without R/W, none is tried
   */
  public static Result run(I2cPort port, BackpackLayout expected, Clock clock) {
    I2cLink link = new I2cLink(port, OptionalInt.empty(), clock);
    link.open(() -> {});
    try {
      // A PCF8574 that was left in the middle of a read is out of it after the first try.
      Optional<Expander> chip = ChipProbe.identify(link).or(() -> ChipProbe.identify(link));
      return new Result(chip, chip.flatMap(found -> layoutOf(found, link, expected)));
    } finally {
      link.close();
    }
  }

  private static Optional<BackpackLayout> layoutOf(
      Expander chip, I2cLink link, BackpackLayout expected) {
    if (chip != Expander.PCF8574) {
      return Optional.of(
          chip == Expander.MCP23008 ? BackpackLayout.MCP23008 : BackpackLayout.ADAFRUIT_PLATE);
    }
    boolean own = expected.expander() == chip;
    if (own && !expected.bits().containsKey(Signal.RW)) {
      return Optional.empty();
    }
    int found = link.read();
    List<LayoutProbe> guesses =
        Stream.concat(own ? Stream.of(expected) : Stream.of(), KNOWN.stream())
            .map(layout -> withPolarity(layout, Polarity.ACTIVE_HIGH))
            .distinct()
            .map(layout -> new LayoutProbe(link, layout))
            .sorted(Comparator.comparing(guess -> !guess.explains(found)))
            .toList();
    for (LayoutProbe guess : guesses) {
      if (guess.moduleAnswers()) {
        return Optional.of(guess.finish());
      }
    }
    new Registers(link).pointAt(found); // It may be a relay board.
    return Optional.empty();
  }

  /** Returns whether a board of this layout is found so at rest, or after power-on. */
  private boolean explains(int pins) {
    int control = bits.enable | rw | rs;
    return (pins & (bits.enable | rw)) == 0 || (pins & control) == control;
  }

  private boolean moduleAnswers() {
    int idle = ALL_HIGH & ~bits.enable & ~rs;
    chip.pointAt(idle | rs);
    if ((chip.get(idle) & data) != data) {
      return false;
    }
    // Two pulses make a whole read on four lines. Unless the module is busy, D7 is low in one.
    int during = data;
    int after = data;
    for (int pulse = 0; pulse < 2; pulse++) {
      during &= chip.get(idle | bits.enable);
      after &= chip.get(idle);
    }
    return during != data && after == data;
  }

  /** Ends the read. A high bit reads low where the base of an NPN transistor holds it. */
  private BackpackLayout finish() {
    chip.pointAt(ALL_HIGH & ~bits.enable);
    int backlight = chip.get(ALL_HIGH & ~bits.enable & ~rw) & bits.mask(Signal.BACKLIGHT);
    return withPolarity(bits.layout, backlight == 0 ? Polarity.ACTIVE_HIGH : Polarity.ACTIVE_LOW);
  }

  /** Returns a PCF8574's layout with this level for its backlight, by name if it has one. */
  public static BackpackLayout withPolarity(BackpackLayout layout, Polarity polarity) {
    String mark = polarity == Polarity.ACTIVE_LOW ? "!" : "";
    BackpackLayout changed =
        BackpackLayout.of(
            layout.bits().entrySet().stream()
                .map(bit -> key(bit.getKey(), mark) + bit.getValue())
                .collect(Collectors.joining(",")));
    return KNOWN.stream().filter(changed::equals).findFirst().orElse(changed);
  }

  private static String key(Signal signal, String backlightMark) {
    return switch (signal) {
      case E -> "en=";
      case E2 -> "en2=";
      case BACKLIGHT -> "backlight=" + backlightMark;
      default -> signal.name().toLowerCase(Locale.ROOT) + "=";
    };
  }
}
