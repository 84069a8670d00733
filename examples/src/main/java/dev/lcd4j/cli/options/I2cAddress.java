package dev.lcd4j.cli.options;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where a backpack is. */
public record I2cAddress(int bus, int address) {
  /** The PCF8574's addresses, and the PCF8574A's. */
  public static final List<Integer> BACKPACKS =
      IntStream.concat(IntStream.range(0x20, 0x28), IntStream.range(0x38, 0x40)).boxed().toList();

  private static final Pattern FORM =
      Pattern.compile("(\\d{1,3}):(0[xX]\\p{XDigit}{1,2}|[1-9]\\d{0,2})");

  public static I2cAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "--i2c takes BUS:ADDRESS, as in 1:0x27, not \"" + text + "\".");
    }
    int address = Integer.decode(parts.group(2));
    // What we send could damage the settings of another kind of chip.
    if (!BACKPACKS.contains(address)) {
      throw new IllegalArgumentException(
          "%s is no backpack's address. They are 0x20 to 0x27 and 0x38 to 0x3F, with the 0x."
              .formatted(parts.group(2)));
    }
    return new I2cAddress(Integer.parseInt(parts.group(1)), address);
  }
}
