package dev.lcd4j.internal.text;

import java.util.Iterator;
import java.util.List;

/** Breaks text into a frame's rows. */
final class WordWrap {
  // Far more than any screen holds, even with runs of spaces.
  private static final int LONGEST_PARAGRAPH = 4096;

  private WordWrap() {}

  static void draw(GridFrame frame, String text) {
    Iterator<String> paragraphs = Lines.of(frame.rows(), text).iterator();
    int row = 0;
    while (row < frame.rows() && frame.columns() > 0 && paragraphs.hasNext()) {
      List<Cell> rest = frame.typesetter().line(paragraphs.next(), LONGEST_PARAGRAPH);
      do {
        int end = breakPoint(rest, frame.columns());
        frame.put(row++, 0, rest.subList(0, end));
        while (end < rest.size() && (isSpace(rest.get(end)) || isVoicingMark(rest, end))) {
          end++;
        }
        rest = rest.subList(end, rest.size());
      } while (row < frame.rows() && !rest.isEmpty());
    }
  }

  private static int breakPoint(List<Cell> cells, int width) {
    if (cells.size() <= width) {
      return cells.size();
    }
    for (int end = width; end > 0; end--) {
      if (isSpace(cells.get(end)) && !isSpace(cells.get(end - 1))) {
        return end;
      }
    }
    return width > 1 && isVoicingMark(cells, width) ? width - 1 : width;
  }

  /** Tells whether a cell is the second half of a kana such as ガ. */
  private static boolean isVoicingMark(List<Cell> cells, int index) {
    char before = cells.get(index - 1).text().charAt(0);
    return Kana.isSpacingMark(cells.get(index).text().charAt(0))
        && (Kana.isSyllable(before) || Kana.isHalfWidth(before));
  }

  // A no-break space has the same code, but another text.
  private static boolean isSpace(Cell cell) {
    return cell.text().equals(" ");
  }
}
