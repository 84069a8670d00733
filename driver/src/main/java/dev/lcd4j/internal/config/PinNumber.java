package dev.lcd4j.internal.config;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a GPIO number as people type it: 25, GPIO25 or BCM 25. */
public final class PinNumber {
  // "Pin 22" is not among them: it may mean a place on the header, which is another line.
  private static final String PIN = "(?:(?:gpio|bcm)[ _-]?)?([+-]?\\d{1,9})";
  private static final Pattern ONE = Pattern.compile(PIN);
  private static final Pattern NEXT = Pattern.compile(PIN + "(?:\\s*+,\\s*+(?!$)|\\s++|$)");

  private PinNumber() {}

  public static int one(String option, String text) {
    Matcher pin = ONE.matcher(plain(text));
    if (!pin.matches()) {
      throw new IllegalArgumentException(
          "%s takes a BCM number, as in 25 or GPIO25, not \"%.40s\".".formatted(option, text));
    }
    return Integer.parseInt(pin.group(1));
  }

  /** Returns the bare numbers, with a comma between each two. */
  static String list(String option, String text) {
    String list = plain(text);
    StringJoiner pins = new StringJoiner(",");
    Matcher pin = NEXT.matcher(list);
    int at = 0;
    do {
      if (!pin.region(at, list.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "%s takes BCM numbers with commas between them, not \"%.40s\"."
                .formatted(option, text));
      }
      pins.add(Integer.valueOf(pin.group(1)).toString());
      at = pin.end();
    } while (at < list.length());
    return pins.toString();
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
