package dev.lcd4j.internal.text;

import java.util.Random;

/** Short strings from all of Unicode, rich in the characters that join into clusters. */
final class RandomText {
  /** Where a run of 32 code points begins: controls, marks, jamo, joiners, kana, flags, emoji. */
  private static final int[] RUNS = {
    0x00, 0x60, 0xA0, 0x300, 0x600, 0x1100, 0x1160, 0x2000, 0x3090, 0xAC00, 0xDBF0, 0xFE00, 0xFF80,
    0x1F1E6, 0x1F3F0
  };

  private RandomText() {}

  static String next(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 10; i++) {
      text.appendCodePoint(
          switch (random.nextInt(6)) {
            case 0 -> random.nextInt(Character.MAX_CODE_POINT + 1);
            case 1, 2 -> random.nextInt(0x10000);
            default -> RUNS[random.nextInt(RUNS.length)] + random.nextInt(32);
          });
    }
    return text.toString();
  }
}
