package dev.lcd4j.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a backpack, or a controller with I²C of its own, is. */
public record I2cAddress(int bus, int address) {
  /** The expanders' addresses. The controllers' 0x3E is among them. */
  public static final List<Integer> BACKPACKS =
      List.of(
          0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E,
          0x3F);

  private static final List<Integer> BACKLIGHTS = List.of(0x2D, 0x30, 0x60, 0x62, 0x6B, 0x70);
  private static final int HEADER_BUS = 1;
  private static final Pattern FORM =
      Pattern.compile("(?:(?:(?:/dev/)?i2c-?)?(\\d{1,3}) ?: ?)?((0x)?(\\p{XDigit}{1,3})(h)?)");

  /** Reads {@code [BUS:]ADDRESS}. A bare number is decimal or hex, whichever can be a display's. */
  public static I2cAddress parse(String text) {
    Matcher parts = parts(text);
    int address = decimal(parts).orElse(hex(parts));
    if (BACKLIGHTS.contains(address)) {
      throw new IllegalArgumentException(
          ("0x%02X is an address of the backlight's chip on a Grove, Waveshare or DFRobot display."
                  + " The display itself is at 0x3E: try --i2c 0x3e --model %s")
              .formatted(address, modelWithBacklightAt(address)));
    }
    // What we send could damage the settings of another kind of chip.
    if (!BACKPACKS.contains(address)) {
      throw new IllegalArgumentException(
          parts.group(2)
              + " is no display's address. They are 0x20 to 0x27 and 0x38 to 0x3F;"
              + " \"i2cdetect -y 1\" shows yours."
              + halved(address));
    }
    return new I2cAddress(
        parts.group(1) == null ? HEADER_BUS : Integer.parseInt(parts.group(1)), address);
  }

  /** Datasheets often give an address together with its read or write bit. */
  private static String halved(int address) {
    return BACKPACKS.contains(address / 2)
        ? " If a datasheet gave it in eight bits, it means 0x%02X.".formatted(address / 2)
        : "";
  }

  private static String modelWithBacklightAt(int address) {
    return switch (address) {
      case 0x2D -> "grove";
      case 0x6B -> "grove --light waveshare-mono";
      default -> "grove-rgb";
    };
  }

  /** Returns a sentence on the other reading, for a number such as 39 that has two. */
  public static Optional<String> doubt(String text) {
    Matcher parts = parts(text);
    if (decimal(parts).isEmpty() || !BACKPACKS.contains(hex(parts))) {
      return Optional.empty();
    }
    I2cAddress read = parse(text);
    return Optional.of(
        "%s was read as decimal, which is 0x%02X. If it is hex, give --i2c %d:0x%02X"
            .formatted(parts.group(2), read.address, read.bus, hex(parts)));
  }

  private static Matcher parts(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "--i2c takes ADDRESS or BUS:ADDRESS, as in 0x27 or 1:0x27, not \"" + text + "\".");
    }
    return parts;
  }

  private static Optional<Integer> decimal(Matcher parts) {
    return parts.group(2).matches("\\d+")
        ? Optional.of(Integer.valueOf(parts.group(2))).filter(BACKPACKS::contains)
        : Optional.empty();
  }

  private static int hex(Matcher parts) {
    return Integer.parseInt(parts.group(4), 16);
  }
}
