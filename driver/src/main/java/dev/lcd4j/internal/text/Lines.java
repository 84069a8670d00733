package dev.lcd4j.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Splits text at its line ends: LF, CR, both, and Unicode's NEL, LS and PS. */
public final class Lines {
  private Lines() {}

  /**
   * Returns at most {@code most} lines of some texts. Each text gets a line, even an empty one, and
   * its further lines get only what is left over. A line end that ends a text starts no line.
   */
  public static List<String> of(int most, String... texts) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < texts.length && lines.size() < most; i++) {
      String text = texts[i];
      int reserved = texts.length - 1 - i;
      int start = 0;
      while (start == 0 || (start < text.length() && lines.size() + reserved < most)) {
        int end = start;
        while (end < text.length() && !isEnd(text.charAt(end))) {
          end++;
        }
        lines.add(text.substring(start, end));
        start = after(text, end);
      }
    }
    return lines;
  }

  /** Tells whether a char ends a line. */
  public static boolean isEnd(char c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Returns the index after the line end at {@code end}. */
  static int after(CharSequence text, int end) {
    boolean pair =
        end + 1 < text.length() && text.charAt(end) == '\r' && text.charAt(end + 1) == '\n';
    return end + (pair ? 2 : 1);
  }
}
