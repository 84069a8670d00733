package dev.lcd4j.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds grapheme clusters: what a reader takes for one character. */
public final class Clusters {
  private static final char FIRST_MARK = 0x0300;

  private Clusters() {}

  /**
   * Returns the index after the cluster that begins at {@code start}, which must be inside the
   * text. Unlike in Unicode's rules, CR and LF are a cluster each, and カ゛ is one.
   */
  public static int end(CharSequence text, int start) {
    char first = text.charAt(start);
    int next = start + 1;
    if (Kana.isSyllable(first) && next < text.length() && Kana.isSpacingMark(text.charAt(next))) {
      return end(text, next);
    }
    if (next == text.length()
        || Character.isISOControl(first)
        || (standsAlone(first) && standsAlone(text.charAt(next)))) {
      return next;
    }
    Matcher matcher = Regex.CLUSTER.matcher(text).region(start, text.length());
    return matcher.lookingAt() ? matcher.end() : next;
  }

  /** Two such chars never join, which spares nearly all text the regex. */
  private static boolean standsAlone(char c) {
    if (c < FIRST_MARK) {
      return true;
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.SURROGATE ->
          false;
      case Character.OTHER_LETTER -> !isJoiningLetter(c);
      case Character.MODIFIER_LETTER -> c != 'ﾞ' && c != 'ﾟ';
      default -> true;
    };
  }

  private static boolean isJoiningLetter(char c) {
    boolean hangulJamo =
        (c >= 0x1100 && c <= 0x11FF)
            || (c >= 0xA960 && c <= 0xA97F)
            || (c >= 0xD7B0 && c <= 0xD7FF);
    // Malayalam dot reph, and the Thai and Lao vowel am.
    return hangulJamo || c == 0x0D4E || c == 0x0E33 || c == 0x0EB3;
  }

  /** A class of its own, so that plain text never compiles it. */
  private static final class Regex {
    static final Pattern CLUSTER = Pattern.compile("\\X");
  }
}
