package dev.lcd4j.cli.handover;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.internal.text.Grids;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lines of text, and the rows that they replace.
 *
 * @param row the first of those rows
 * @param height how many there are; those that no line is left for are blank
 * @param big whether the first line is in big digits, on the rows that the others leave
 */
public record Text(int row, int height, List<String> lines, Align align, boolean big) {
  /** Where a line stands in its row. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  public Text {
    if (row < 0 || height < Math.max(1, lines.size())) {
      throw new IllegalArgumentException("The text has more lines than rows.");
    }
  }

  /** Tells whether it hides all of another. */
  public boolean covers(Text other) {
    return row <= other.row && row + height >= other.row + other.height;
  }

  /** Draws it, with long lines clipped. */
  public void draw(Frame screen) {
    draw(screen, Frame::text);
  }

  /**
   * Draws it.
   *
   * @param longLine draws a line that does not fit its row
   */
  public void draw(Frame screen, BiConsumer<Frame, String> longLine) {
    Frame area = screen.at(row, 0).height(height);
    area.clear();
    int spare = big ? height - lines.size() : 0;
    for (int i = 0; i < lines.size(); i++) {
      Frame place = area.row(i + spare);
      if (big && i == 0 && spare > 0) {
        drawBig(area.height(spare + 1), lines.get(0));
      } else if (place.widthOf(lines.get(i)) > place.columns()) {
        longLine.accept(place, lines.get(i));
      } else if (align == Align.LEFT) {
        place.text(lines.get(i));
      } else if (align == Align.CENTRE) {
        place.textCentered(lines.get(i));
      } else {
        place.textRight(lines.get(i));
      }
    }
  }

  // Big digits stand in the middle of their frame, so they get a frame that they fill.
  private void drawBig(Frame area, String digits) {
    int width = Math.max(1, Grids.width(area, frame -> frame.bigDigits(digits)));
    int spare = area.columns() - width;
    int column = align == Align.LEFT ? 0 : align == Align.CENTRE ? spare / 2 : spare;
    area.at(0, column).width(width).bigDigits(digits);
  }
}
