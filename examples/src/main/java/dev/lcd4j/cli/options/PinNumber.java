package dev.lcd4j.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a GPIO number as people type it: 25, GPIO25 or BCM 25. */
final class PinNumber implements ITypeConverter<Integer> {
  // "Pin 22" is not among them: it may mean a place on the header, which is another line.
  private static final String PIN = "(?:(?:gpio|bcm)[ _-]?)?([+-]?\\d{1,9})";
  private static final Pattern ONE = Pattern.compile(PIN);
  private static final Pattern NEXT = Pattern.compile(PIN + "(?:\\s*+,\\s*+(?!$)|\\s++|$)");

  @Override
  public Integer convert(String text) {
    Matcher pin = ONE.matcher(plain(text));
    if (!pin.matches()) {
      throw new TypeConversionException(
          "a pin is a BCM number, as in 25 or GPIO25, not \"" + text + "\".");
    }
    return Integer.valueOf(pin.group(1));
  }

  static int[] list(String text) {
    String list = plain(text);
    List<Integer> pins = new ArrayList<>();
    Matcher pin = NEXT.matcher(list);
    for (int at = 0; at < list.length(); at = pin.end()) {
      if (!pin.region(at, list.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "--data takes BCM numbers with commas, as in 23,17,18,22, not \"" + text + "\".");
      }
      pins.add(Integer.valueOf(pin.group(1)));
    }
    return pins.stream().mapToInt(Integer::intValue).toArray();
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
