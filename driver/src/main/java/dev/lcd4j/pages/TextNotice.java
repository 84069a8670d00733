package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A text in the middle of the screen. It is wrapped if it then fits, and else it scrolls. */
record TextNotice(String text) implements Consumer<Frame> {
  @Override
  public void accept(Frame frame) {
    List<String> lines = List.of(text.strip().split("\\R", frame.rows()));
    List<String> wrapped = wrap(lines, frame);
    List<String> rows = wrapped.size() <= frame.rows() ? wrapped : lines;
    int top = (frame.rows() - rows.size()) / 2;
    for (int row = 0; row < rows.size(); row++) {
      Rows.centred(frame.row(top + row), rows.get(row));
    }
  }

  // It gives up once there are too many rows, as the text may be of any length.
  private static List<String> wrap(List<String> lines, Frame frame) {
    List<String> rows = new ArrayList<>();
    for (String line : lines) {
      String row = "";
      for (String word : line.split(" ", frame.rows() * frame.columns())) {
        if (row.isEmpty() || frame.widthOf(row + " " + word) <= frame.columns()) {
          row = row.isEmpty() ? word : row + " " + word;
        } else if (rows.size() > frame.rows()) {
          return rows;
        } else {
          rows.add(row);
          row = word;
        }
      }
      rows.add(row);
    }
    return rows;
  }
}
