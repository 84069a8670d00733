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
    for (int step = -LONGEST_STEP; step <= LONGEST_STEP; step++) {
      // Both ways, or a short word could pass for what is left of a full screen.
      if (mostlyMoved(before, after, step) && mostlyMoved(after, before, -step)) {
        return SCROLL;
      }
    }
    for (int i = 0; i < after.length; i++) {
      if ((after[i].glyph() != null && isNewLetter(before[i], after[i]))
          || (before[i].glyph() != null && isNewLetter(after[i], before[i]))) {
        return EDIT;
      }
    }
    return NONE;
  }

  /** Tells whether most of the changed letters were some cells further right before. */
  private static boolean mostlyMoved(Cell[] before, Cell[] after, int step) {
    int changed = 0;
    int moved = 0;
    for (int i = 0; i < after.length; i++) {
      if (isNewLetter(before[i], after[i])) {
        int from = i + step;
        changed++;
        if (from >= 0 && from < before.length && after[i].text().equals(before[from].text())) {
          moved++;
        }
      }
    }
    return 2 * moved > changed;
  }

  private static boolean isNewLetter(Cell before, Cell after) {
    String text = after.text();
    return !text.equals(before.text()) && !text.isEmpty() && Character.isLetter(text.charAt(0));
  }
}
