package dev.lcd4j.internal.screen;

import dev.lcd4j.internal.text.Cell;

/** How the letters of one frame differ from those of the frame before. */
enum TextChange {
  /** At most digits, symbols and letters of the ROM have changed, as when a clock ticks. */
  NONE,
  /** Most of the letters that changed have moved sideways. */
  SCROLL,
  /** Letters that want a slot have come or gone. */
  EDIT;

  // A late frame of an animation is skipped, so text may move several cells at once.
  private static final int LONGEST_STEP = 4;

  static TextChange between(Cell[] before, Cell[] after) {
    if (before.length != after.length) {
      return EDIT;
    }
    boolean matters = false;
    int changed = 0;
    for (int i = 0; i < after.length; i++) {
      if (isNewLetter(before[i], after[i])) {
        matters |= after[i].glyph() != null;
        changed++;
      }
      matters |= before[i].glyph() != null && isNewLetter(after[i], before[i]);
    }
    for (int step = -LONGEST_STEP; changed > 0 && step <= LONGEST_STEP; step++) {
      if (2 * moved(before, after, step) > changed) {
        return SCROLL;
      }
    }
    return matters ? EDIT : NONE;
  }

  /** Counts the changed letters that were some cells further right before. */
  private static int moved(Cell[] before, Cell[] after, int step) {
    int moved = 0;
    for (int i = Math.max(0, -step); i < Math.min(after.length, after.length - step); i++) {
      if (isNewLetter(before[i], after[i]) && after[i].text().equals(before[i + step].text())) {
        moved++;
      }
    }
    return moved;
  }

  private static boolean isNewLetter(Cell before, Cell after) {
    String text = after.text();
    return !text.isEmpty() && Character.isLetter(text.charAt(0)) && !text.equals(before.text());
  }
}
