package dev.lcd4j.cli.options;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Polarity;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the module is connected. */
public final class WiringOptions {
  @Option(
      names = "--rs",
      paramLabel = "N",
      converter = PinNumber.class,
      scope = INHERIT,
      description = "RS's BCM GPIO number.")
  @Nullable Integer rs;

  @Option(
      names = "--en",
      paramLabel = "N",
      converter = PinNumber.class,
      scope = INHERIT,
      description = "E's BCM GPIO number.")
  @Nullable Integer enable;

  @Option(
      names = "--data",
      paramLabel = "A,B,C,D",
      scope = INHERIT,
      description = "Four pins for D4 to D7, or eight for D0 to D7.")
  @Nullable String data;

  @Option(
      names = "--rw",
      paramLabel = "N",
      converter = PinNumber.class,
      scope = INHERIT,
      description = "R/W is on this pin, and is held low.")
  @Nullable Integer rw;

  @Option(
      names = "--busy-flag",
      fallbackValue = "true",
      scope = INHERIT,
      description =
          "Poll the busy flag through --rw. Without a level shifter, 5 V destroys the Pi.")
  public boolean busyFlag;

  @Option(
      names = "--reset",
      paramLabel = "N",
      converter = PinNumber.class,
      scope = INHERIT,
      description = "The Wintek's /RESET.")
  @Nullable Integer reset;

  @Option(
      names = "--en2",
      paramLabel = "N",
      converter = PinNumber.class,
      scope = INHERIT,
      description = "A 40x4's second E.")
  @Nullable Integer enable2;

  @Option(
      names = "--backlight",
      paramLabel = "N",
      converter = PinNumber.class,
      scope = INHERIT,
      description = "A backlight transistor's pin.")
  @Nullable Integer backlight;

  @Option(
      names = "--backlight-active-low",
      fallbackValue = "true",
      scope = INHERIT,
      description = "Low on --backlight switches it on.")
  boolean activeLow;

  @Option(
      names = "--gpio-chip",
      paramLabel = "NAME",
      scope = INHERIT,
      description = "Go straight to this chip: gpiochip1, a path or a label. Pins are its lines.")
  public @Nullable String chip;

  @Option(
      names = "--i2c",
      paramLabel = "[BUS:]ADDRESS",
      scope = INHERIT,
      description = "A backpack or an I2C module, such as 0x27. The bus is 1 unless given.")
  @Nullable String i2c;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      scope = INHERIT,
      description = "The backpack: ${COMPLETION-CANDIDATES}, or rs=0,rw=1,... Default: ywrobot.",
      completionCandidates = Layouts.class)
  @Nullable String layout;

  @Option(
      names = "--i2c-speed",
      paramLabel = "KHZ",
      scope = INHERIT,
      description = "The fastest that the I2C bus may run. Default: what the kernel says, or 400.")
  public @Nullable Integer i2cKilohertz;

  private boolean hasPins() {
    return Stream.of(rs, enable, data, rw, reset, enable2, backlight, chip)
        .anyMatch(Objects::nonNull);
  }

  public boolean isGiven() {
    return hasPins() || busyFlag || i2c != null;
  }

  /** Returns the place of the backpack or the module, if it is on an I²C bus. */
  public Optional<I2cAddress> i2c() {
    if (i2c == null) {
      require(layout == null && i2cKilohertz == null, "--layout and --i2c-speed need --i2c.");
      return Optional.empty();
    }
    require(
        !hasPins() && !busyFlag && !activeLow,
        "I²C is write-only and uses no GPIO pins. Give --i2c or the pin options, not both.");
    return Optional.of(I2cAddress.parse(i2c));
  }

  /** Returns a sentence on what else the address may have meant, for when it fails. */
  public Optional<String> addressDoubt() {
    return i2c == null ? Optional.empty() : I2cAddress.doubt(i2c);
  }

  public boolean hasLayout() {
    return layout != null;
  }

  public BackpackLayout backpackLayout() {
    return layout == null ? BackpackLayout.YWROBOT : BackpackLayout.of(layout);
  }

  /** Returns the pins, if any were given. */
  public Optional<GpioWiring> gpio(boolean simulate) {
    require(backlight != null || !activeLow, "--backlight-active-low needs --backlight N.");
    if (!hasPins() && (simulate || !busyFlag)) {
      return Optional.empty();
    }
    if (rs == null || enable == null || data == null) {
      String missing =
          (rs == null ? " --rs" : "")
              + (enable == null ? " --en" : "")
              + (data == null ? " --data" : "");
      throw new IllegalArgumentException(
          "The wiring lacks" + missing + ". Give all of --rs, --en and --data, or no pins at all.");
    }
    require(rw != null || !busyFlag, "--busy-flag needs --rw N, and a level shifter at 5 V.");
    return Optional.of(withExtras(Wiring.gpio().rs(rs).enable(enable).data(PinNumber.list(data))));
  }

  private GpioWiring withExtras(GpioWiring basic) {
    GpioWiring wiring = rw == null ? basic : basic.rw(rw);
    wiring = chip == null ? wiring : wiring.chip(chip);
    wiring = busyFlag ? wiring.busyFlag() : wiring;
    wiring = reset == null ? wiring : wiring.reset(reset);
    wiring = enable2 == null ? wiring : wiring.enable2(enable2);
    Polarity polarity = activeLow ? Polarity.ACTIVE_LOW : Polarity.ACTIVE_HIGH;
    return backlight == null ? wiring : wiring.backlight(backlight, polarity);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  static final class Layouts implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio", "mcp23008", "adafruit-plate")
          .iterator();
    }
  }
}
