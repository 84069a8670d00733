package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;

/** Changes a copy of one setting. The label is on top, and what the keys change is in brackets. */
abstract class Editor implements View {
  final OpenMenu menu;
  private final String label;

  Editor(OpenMenu menu, String label) {
    this.menu = menu;
    this.label = label;
  }

  /** Returns the value with its brackets, shortened to fit a row if there is a good way to. */
  abstract String value(Frame row);

  @Override
  public void draw(Frame frame, long tick) {
    Frame top = frame.row(0);
    String value = value(top);
    if (frame.rows() > 1) {
      Rows.centred(top, label);
      drawValue(frame.row(1), value);
    } else if (Rows.roomForLabel(top, label, value) >= 0) {
      Rows.scrolling(top, label, value, tick);
    } else {
      drawValue(top, value);
    }
  }

  void drawValue(Frame row, String value) {
    Rows.centred(row, value);
  }
}
