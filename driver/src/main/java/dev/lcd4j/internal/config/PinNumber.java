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
  private static final String END = "(?:\\s*+,\\s*+(?!$)|\\s++|$)";
  private static final Pattern NEXT_PIN = Pattern.compile("()" + PIN + END);
  private static final Pattern NEXT_BUTTON =
      Pattern.compile("(up|down|left|right|select)\\s*+[=:]\\s*+" + PIN + END);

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
  public static String list(String option, String text) {
    return each(NEXT_PIN, text, option + " takes BCM numbers with commas between them");
  }

  /** Returns buttons in the form {@code up=5,down=6}. */
  static String buttons(String option, String text) {
    return each(
        NEXT_BUTTON,
        text,
        option + " takes up, down, left, right or select with a BCM number, as in up=5,down=6");
  }

  private static String each(Pattern next, String text, String rule) {
    String list = plain(text);
    StringJoiner items = new StringJoiner(",");
    Matcher item = next.matcher(list);
    int at = 0;
    do {
      if (!item.region(at, list.length()).lookingAt()) {
        throw new IllegalArgumentException("%s, not \"%.40s\".".formatted(rule, text));
      }
      String name = item.group(1).isEmpty() ? "" : item.group(1) + "=";
      items.add(name + Integer.parseInt(item.group(2)));
      at = item.end();
    } while (at < list.length());
    return items.toString();
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
