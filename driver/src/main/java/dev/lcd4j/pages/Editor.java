package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;

/** Changes a copy of one setting. The label is on top, and what the keys change is in brackets. */
abstract class Editor implements View {
  final OpenMenu menu;
  final String label;

  Editor(OpenMenu menu, String label) {
    this.menu = menu;
    this.label = label;
  }

  /** Returns what goes between the brackets, shortened if there is a good way to fit the row. */
  abstract String value(Frame row);

  /** Tells whether the label must show, by scrolling if one row cannot hold it and the value. */
  boolean needsLabel() {
    return false;
  }

  @Override
  public void draw(Frame frame, long tick) {
    Frame top = frame.row(0);
    String value = value(top);
    if (frame.rows() > 1) {
      Rows.centred(top, label);
      drawValue(frame.row(1), value);
    } else if (needsLabel() || Rows.roomForLabel(top, label, "[" + value + "]") >= 0) {
      Rows.scrolling(top, label, "[" + value + "]", tick);
    } else {
      drawValue(top, value);
    }
  }

  private static void drawValue(Frame row, String value) {
    int room = row.columns() - 2;
    if (room < 1 || row.widthOf(value) <= room) {
      row.textCentered("[" + value + "]");
    } else {
      row.text("[");
      row.at(0, 1).width(room).marquee(value);
      row.textRight("]");
    }
  }
}
