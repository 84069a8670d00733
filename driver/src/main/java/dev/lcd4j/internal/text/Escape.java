package dev.lcd4j.internal.text;

/**
 * A complete escape sequence that a terminal may obey.
 *
 * @param kind what stands before its numbers: {@link #CONTROL}, {@link #PRIVATE}, {@link #PLAIN},
 *     or the bracket of {@code ESC(0}
 * @param letter its last char, such as the K of {@code ESC[2K}
 * @param first its first number, or 0
 * @param second its second number, or 0
 */
record Escape(char kind, char letter, int first, int second) {
  /** As in {@code ESC[2K}. */
  static final char CONTROL = '[';

  /** As in {@code ESC[?7h}. */
  static final char PRIVATE = '?';

  /** As in {@code ESC 7}. */
  static final char PLAIN = 0;

  /** Returns the first number as a count, for which 0 means 1. */
  int count() {
    return Math.max(1, first);
  }
}
