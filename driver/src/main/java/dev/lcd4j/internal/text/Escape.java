package dev.lcd4j.internal.text;

/**
 * A complete escape sequence that a terminal may obey.
 *
 * @param letter the last char of a control sequence, such as the K of {@code ESC[2K}, or {@link
 *     #RESET}
 * @param first its first number, or 0
 * @param second its second number, or 0
 */
public record Escape(char letter, int first, int second) {
  /** Stands for {@code ESC c}. No control sequence ends in it. */
  public static final char RESET = 0;

  boolean isHome() {
    return (letter == 'H' || letter == 'f') && first <= 1 && second <= 1;
  }
}
