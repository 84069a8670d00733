package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;

/** The ways to fit text into one row. */
final class Rows {
  /** A label that is cut shorter than this tells nothing. */
  static final int SHORTEST_LABEL = 4;

  private static final int RESTING_TICKS = 3;
  private static final int MARQUEE_GAP = 3;

  private Rows() {}

  static void centred(Frame row, String text) {
    if (row.widthOf(text) <= row.columns()) {
      row.textCentered(text);
    } else {
      row.marquee(text);
    }
  }

  /**
   * Draws a label on the left and a value on the right. Half a value would mislead, so it shows
   * whole or not at all.
   */
  static void still(Frame row, String label, String value) {
    int room = roomForLabel(row, label, value);
    if (room < 0) {
      row.text(label);
    } else {
      row.width(room).text(label);
      row.textRight(value);
    }
  }

  /** As {@link #still}, but what does not fit scrolls. */
  static void scrolling(Frame row, String label, String value, long tick) {
    int room = roomForLabel(row, label, value);
    if (room < 0) {
      // A marquee that counts for itself would start again whenever a live value changes.
      String both = label + " " + value;
      int round = RESTING_TICKS + row.widthOf(both) + MARQUEE_GAP;
      row.marquee(both, Math.max(0, tick % round - RESTING_TICKS));
    } else {
      row.width(room).marquee(label);
      row.textRight(value);
    }
  }

  /** Returns the cells that a value leaves for its label, or -1 if those are too few. */
  static int roomForLabel(Frame row, String label, String value) {
    int valueWidth = row.widthOf(value);
    int labelWidth = row.widthOf(label);
    int room = row.columns() - valueWidth - (valueWidth > 0 && labelWidth > 0 ? 1 : 0);
    return room >= Math.min(labelWidth, SHORTEST_LABEL) ? room : -1;
  }
}
