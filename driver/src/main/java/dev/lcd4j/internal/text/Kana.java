package dev.lcd4j.internal.text;

/** What the text layer needs to know about Japanese syllables. */
final class Kana {
  // In the order of the half-width set. The normaliser knows these too, but is slow to load.
  private static final String FULL_WIDTH =
      "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセ"
          + "ソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン"
          + (char) 0x3099
          + (char) 0x309A;

  private Kana() {}

  /** Returns the usual form of a half-width char. */
  static String toFullWidth(char halfWidth) {
    return String.valueOf(FULL_WIDTH.charAt(halfWidth - '｡'));
  }

  /** Tells whether a char is in the half-width set of A00, punctuation and marks included. */
  static boolean isHalfWidth(char c) {
    return c >= '｡' && c <= 'ﾟ';
  }

  /** Tells whether a char is a full-width hiragana or katakana syllable. */
  static boolean isSyllable(char c) {
    return isHiragana(c) || (c >= 'ァ' && c <= 'ヺ');
  }

  /** Tells whether a char is the combining voiced or semi-voiced mark. */
  static boolean isVoicingMark(char c) {
    return c == 0x3099 || c == 0x309A;
  }

  /** Tells whether a char is a voicing mark that is written after its syllable, not on it. */
  static boolean isSpacingMark(char c) {
    return c == 'ﾞ' || c == 'ﾟ' || c == '゛' || c == '゜';
  }

  /** Tells whether a half-width kana can take the semi-voiced mark: ha, hi, fu, he and ho can. */
  static boolean takesSemiVoicedMark(char c) {
    return c >= 'ﾊ' && c <= 'ﾎ';
  }

  /** Returns the katakana for a hiragana, and any other char as it is. */
  static char toKatakana(char c) {
    return isHiragana(c) ? (char) (c - 'ぁ' + 'ァ') : c;
  }

  private static boolean isHiragana(char c) {
    return c >= 'ぁ' && c <= 'ゖ';
  }
}
