package dev.lcd4j.cli.options;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Polarity;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that say how the module is connected. */
public final class WiringOptions {
  private static final List<String> LAYOUTS =
      List.of("ywrobot", "lcm1602", "mjkdz", "lcdxio", "mcp23008", "adafruit-plate");

  @Nullable Integer rs;
  @Nullable Integer enable;
  @Nullable String data;
  @Nullable Integer rw;
  public boolean busyFlag;
  @Nullable Integer reset;
  @Nullable Integer enable2;
  @Nullable Integer backlight;
  boolean activeLow;
  public @Nullable String chip;
  @Nullable String i2c;
  @Nullable String layout;
  public @Nullable Integer i2cKilohertz;

  void declare(Syntax syntax) {
    syntax.pin("--rs", given -> rs = given, "RS's BCM GPIO number.");
    syntax.pin("--en", given -> enable = given, "E's BCM GPIO number.");
    syntax.value(
        "--data A,B,C,D",
        String.class,
        given -> data = given,
        "Four pins for D4 to D7, or eight for D0 to D7.");
    syntax.pin("--rw", given -> rw = given, "R/W is on this pin, and is held low.");
    syntax.flag(
        "--busy-flag",
        given -> busyFlag = given,
        "Poll the busy flag through --rw. Without a level shifter, 5 V destroys the Pi.");
    syntax.pin("--reset", given -> reset = given, "The Wintek's /RESET.");
    syntax.pin("--en2", given -> enable2 = given, "A 40x4's second E.");
    syntax.pin("--backlight", given -> backlight = given, "A backlight transistor's pin.");
    syntax.flag(
        "--backlight-active-low", given -> activeLow = given, "Low on --backlight switches it on.");
    syntax.value(
        "--gpio-chip NAME",
        String.class,
        given -> chip = given,
        "Go straight to this chip: gpiochip1, a path or a label. Pins are its lines.");
    syntax.value(
        "--i2c [BUS:]ADDRESS",
        String.class,
        given -> i2c = given,
        "A backpack or an I2C module, such as 0x27. The bus is 1 unless given.");
    syntax.choice(
        "--layout NAME",
        LAYOUTS,
        given -> layout = given,
        "The backpack: ${COMPLETION-CANDIDATES}, or rs=0,rw=1,... Default: ywrobot.");
    syntax.value(
        "--i2c-speed KHZ",
        Integer.class,
        given -> i2cKilohertz = given,
        "The fastest that the I2C bus may run. Default: what the kernel says, or 400.");
  }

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

  /** Returns a sentence on the address's other reading, if it can be both hex and decimal. */
  Optional<String> otherReading() {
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
}
