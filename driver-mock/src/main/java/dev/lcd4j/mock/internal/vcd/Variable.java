package dev.lcd4j.mock.internal.vcd;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A declared wire or vector.
 *
 * @param id the code under which its changes are listed
 * @param width its number of bits
 * @param scope the path of the scope that it is in, with a dot at the end
 * @param name its name, with the range or index that follows it
 */
record Variable(String id, int width, String scope, String name) {
  private static final Pattern RANGE = Pattern.compile("\\s*\\[(\\d{1,9}):(\\d{1,9})]$");

  String nameWithoutRange() {
    return RANGE.matcher(name).replaceFirst("");
  }

  /** Returns whether the range counts up, which puts bit 0 first in each value. */
  boolean isAscending() {
    Matcher range = RANGE.matcher(name);
    return range.find() && Integer.parseInt(range.group(1)) < Integer.parseInt(range.group(2));
  }
}
