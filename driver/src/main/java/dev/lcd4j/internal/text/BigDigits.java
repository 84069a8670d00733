package dev.lcd4j.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Digits that are two or four rows high. They take at most five CGRAM slots. */
final class BigDigits {
  private static final String CHARACTERS = "0123456789-:.";

  // One column for each of CHARACTERS, between bars. "=" is a stroke at both top and bottom.
  // Points are narrower than a cell, so that they stand apart even where there is no room for gaps.
  private static final List<String> TWO_ROWS =
      List.of(
          "█▔█|▔█ |==█|==█|█▂█|█==|█==|▔▔█|█=█|█=█|▂▂|.| ",
          "█▂█|▂█▂|█▂▂|▂▂█|  █|▂▂█|█▂█|  █|█▂█|▂▂█|  |.|.");
  private static final List<String> FOUR_ROWS =
      List.of(
          "█▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  | | ",
          "█ █| █ |▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄|•| ",
          "█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|  |•| ",
          "█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  | |▖");

  private BigDigits() {}

  static void draw(GridFrame frame, String text) {
    List<Cell> characters = frame.typesetter().line(text, frame.columns() + 1);
    List<String> shapes = frame.rows() >= FOUR_ROWS.size() ? FOUR_ROWS : TWO_ROWS;
    boolean roomy =
        shapes.size() == FOUR_ROWS.size()
            && row(frame, characters, shapes, 0, true).size() <= frame.columns();
    if (frame.rows() < shapes.size()
        || row(frame, characters, shapes, 0, roomy).size() > frame.columns()) {
      frame.textCentered(text);
      return;
    }
    for (int row = 0; row < shapes.size(); row++) {
      List<Cell> cells = row(frame, characters, shapes, row, roomy);
      frame.put(row, (frame.columns() - cells.size()) / 2, cells);
    }
  }

  /** Digits always have a gap between them. If there is room, points and colons do too. */
  private static List<Cell> row(
      GridFrame frame, List<Cell> characters, List<String> shapes, int row, boolean roomy) {
    String[] slices = shapes.get(row).split("\\|", -1);
    List<Cell> cells = new ArrayList<>();
    boolean afterSpaced = false;
    for (Cell character : characters) {
      int shape = character.text().length() == 1 ? CHARACTERS.indexOf(character.text()) : -1;
      boolean spaced = shape >= 0 && (roomy || slices[shape].length() > 1);
      if (spaced && afterSpaced) {
        cells.add(Cell.BLANK);
      }
      afterSpaced = spaced;
      if (shape < 0) {
        cells.add(row == shapes.size() - 1 ? character : Cell.BLANK);
      } else {
        slices[shape].chars().forEach(piece -> cells.add(piece(frame, (char) piece)));
      }
    }
    return cells;
  }

  private static Cell piece(GridFrame frame, char piece) {
    return switch (piece) {
      case '█' -> Blocks.solid(frame);
      case '▔', '▀' -> Blocks.of(frame, piece, Blocks.ascii(frame, '-'));
      case '▂', '▄' -> Blocks.of(frame, piece, Blocks.ascii(frame, '_'));
      case '•' -> Blocks.of(frame, piece, Blocks.ascii(frame, '.'));
      case '▖' -> Blocks.of(Font.BIG_POINT, Blocks.ascii(frame, '.'));
      case '=' -> Blocks.of(Font.TWO_BARS, Blocks.ascii(frame, '='));
      default -> Blocks.ascii(frame, piece);
    };
  }
}
