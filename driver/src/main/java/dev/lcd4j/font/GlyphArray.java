package dev.lcd4j.font;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a glyph's rows as glyph editors and C, Java, Python or YAML write them. */
final class GlyphArray {
  private static final int LONGEST_TEXT = 8192;
  private static final BigInteger FULL_ROW = BigInteger.valueOf(0x1F);
  private static final Pattern COMMENT_OR_CAST =
      Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|(?://|#)[^\r\n]*|\\((?:byte|char|uint8_t)\\)");

  // The dashes of a YAML list, its key, and the slot number that ESPHome puts beside it.
  private static final Pattern YAML =
      Pattern.compile("(?m)^[ \\t]*+(?:-[ \\t]++)?(?:position:.*|\\w++:)|^[ \\t]*+-(?=[ \\t])");

  // Innermost brackets that are empty, or begin with a number.
  private static final Pattern LIST =
      Pattern.compile("[{\\[(](?=[\\s\\h]*+(?:[\\d%$}]|[bB][01]))[^{}\\[\\]()]*+[}\\])]");
  private static final Pattern WORD = Pattern.compile("[^\\s\\h,;{}\\[\\]()]+");

  // Bare digits are binary if there are five or eight. C reads 010 as 8, so that is refused.
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:0x|\\$)([0-9a-f]+)|(?:0?b|%|(?=[01]{5}$|[01]{8}$))([01]+)|(0?[0-7]|[1-9]\\d*)");

  // A comma, bracket or digit that art never has, or a prefix. 0X0X0 is art.
  private static final Pattern SIGN_OF_NUMBERS =
      Pattern.compile("[2-9,={\\[:]|[bB%$][01]|0x|0X[01]?[A-F]|(?m:^ *- +[01]{5})");

  private GlyphArray() {}

  /** Tells whether some text is meant as numbers, and not as art. */
  static boolean isMeant(String text) {
    return text.chars().anyMatch(c -> c >= '0' && c <= '9') && SIGN_OF_NUMBERS.matcher(text).find();
  }

  static int[] rows(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "The glyph has over " + LONGEST_TEXT + " characters. Give one glyph's rows only.");
    }
    String code = blank(YAML, blank(COMMENT_OR_CAST, text));
    List<MatchResult> arrays =
        LIST.matcher(code).results().filter(list -> isArray(code, list.start())).toList();
    if (arrays.size() > 1) {
      throw new IllegalArgumentException(
          "The text has " + arrays.size() + " arrays. Give one glyph's rows only.");
    }
    Matcher words = WORD.matcher(code);
    if (arrays.isEmpty()) {
      words.region(start(code), code.length());
    } else {
      words.region(arrays.get(0).start(), arrays.get(0).end());
    }
    List<Integer> rows = new ArrayList<>();
    while (words.find()) {
      if (rows.size() == Glyph.HEIGHT) {
        throw new IllegalArgumentException(
            "A glyph has 8 rows at most. Give one glyph's rows only.");
      }
      rows.add(row(words.group(), code.substring(0, words.end()).lines().count()));
    }
    return rows.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Blanks in place, so that lines keep their numbers. */
  private static String blank(Pattern unwanted, String text) {
    return unwanted.matcher(text).replaceAll(found -> found.group().replaceAll("[^\r\n]", " "));
  }

  /** Tells an array from a function's body, a call's arguments and an array's size. */
  private static boolean isArray(String code, int opening) {
    String before = code.substring(0, opening).stripTrailing();
    char last = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
    return last != ')'
        && (code.charAt(opening) == '{'
            || (last != ']' && last != '_' && !Character.isLetterOrDigit(last)));
  }

  /** Returns where rows that are no array start, as in {@code heart = byteArrayOf(}. */
  private static int start(String code) {
    int start = code.indexOf('=') + 1;
    for (char opening : new char[] {'{', '('}) {
      int at = code.indexOf(opening, start);
      if (at >= 0) {
        return at + 1;
      }
    }
    return start;
  }

  private static int row(String word, long line) {
    // Java writes 0b1_1111, and C 0x1Fu.
    Matcher number = NUMBER.matcher(word.replaceAll("(?<=\\d)_(?=\\d)|[uU]$", ""));
    String quoted =
        "Line %d of the glyph has '%.20s'. ".formatted(line, word.replaceAll("\\p{C}", "?"));
    if (!number.matches()) {
      throw new IllegalArgumentException(quoted + "Write a row as B01110, 0b01110, 0x0E or 14.");
    }
    BigInteger value;
    if (number.group(1) != null) {
      value = new BigInteger(number.group(1), 16);
    } else {
      value =
          number.group(2) != null
              ? new BigInteger(number.group(2), 2)
              : new BigInteger(number.group(3));
    }
    if (value.compareTo(FULL_ROW) > 0) {
      throw new IllegalArgumentException(quoted + "Five dots make 0 to 31, or 0x1F.");
    }
    return value.intValue();
  }
}
