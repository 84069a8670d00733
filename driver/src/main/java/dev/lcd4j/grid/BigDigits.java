package dev.lcd4j.grid;

import dev.lcd4j.text.Cell;
import dev.lcd4j.text.Font;
import java.util.ArrayList;
import java.util.List;

/** Digits that are two or four rows high. They take at most four glyph slots. */
final class BigDigits {
  private static final String CHARACTERS = "0123456789-:.";

  // One column for each of CHARACTERS, between bars. "=" is a stroke at both top and bottom.
  private static final List<String> TWO_ROWS =
      List.of(
          "█▔█|▔█ |==█|==█|█▂█|█==|█==|▔▔█|█=█|█=█|▂▂|.| ",
          "█▂█|▂█▂|█▂▂|▂▂█|  █|▂▂█|█▂█|  █|█▂█|▂▂█|  |.|.");
  private static final List<String> FOUR_ROWS =
      List.of(
          "█▀█|▄█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  | | ",
          "█ █| █ |▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄|▀| ",
          "█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|  |▄| ",
          "█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  | |▄");

  private BigDigits() {}

  static void draw(Region region, String text) {
    List<Cell> characters = region.typesetter().line(text, region.columns() + 1);
    List<String> shapes = region.rows() >= FOUR_ROWS.size() ? FOUR_ROWS : TWO_ROWS;
    if (region.rows() < shapes.size()
        || row(region, characters, shapes, 0).size() > region.columns()) {
      region.textCentered(text);
      return;
    }
    for (int row = 0; row < shapes.size(); row++) {
      List<Cell> cells = row(region, characters, shapes, row);
      region.put(row, (region.columns() - cells.size()) / 2, cells);
    }
  }

  private static List<Cell> row(
      Region region, List<Cell> characters, List<String> shapes, int row) {
    String[] slices = shapes.get(row).split("\\|", -1);
    List<Cell> cells = new ArrayList<>();
    boolean afterWide = false;
    for (Cell character : characters) {
      int shape = character.text().length() == 1 ? CHARACTERS.indexOf(character.text()) : -1;
      boolean wide = shape >= 0 && slices[shape].length() > 1;
      if (wide && afterWide) {
        cells.add(Cell.BLANK);
      }
      afterWide = wide;
      if (shape < 0) {
        cells.add(row == shapes.size() - 1 ? character : Cell.BLANK);
      } else {
        slices[shape].chars().forEach(piece -> cells.add(piece(region, (char) piece)));
      }
    }
    return cells;
  }

  private static Cell piece(Region region, char piece) {
    return switch (piece) {
      case '█' -> Blocks.solid(region);
      case '▔', '▀' -> Blocks.of(region, piece, Blocks.ascii(region, '-'));
      case '▂', '▄' -> Blocks.of(region, piece, Blocks.ascii(region, '_'));
      case '=' -> Blocks.of(Font.TWO_BARS, Blocks.ascii(region, '='));
      default -> Blocks.ascii(region, piece);
    };
  }
}
