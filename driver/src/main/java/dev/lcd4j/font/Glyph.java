package dev.lcd4j.font;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A custom character: a pattern of dots that is five wide and eight high.
 *
 * <pre>{@code
 * Glyph heart = Glyph.of("""
 *     .....
 *     .#.#.
 *     #####
 *     #####
 *     .###.
 *     ..#..
 *     .....
 *     .....
 *     """);
 * }</pre>
 */
public final class Glyph {
  /** The number of dots across. */
  public static final int WIDTH = 5;

  /** The number of dots down. The cursor's underline is in the last row. */
  public static final int HEIGHT = 8;

  private static final int FULL_ROW = 0x1F;
  private static final String LIT = "#X*1█";
  private static final String UNLIT = "._-0 ";

  private final long dots;

  private Glyph(long dots) {
    this.dots = dots;
  }

  /**
   * Reads ASCII art: eight lines of five dots, or seven to leave the cursor's row empty. {@code #},
   * {@code X}, {@code *}, {@code 1} and {@code █} are lit; {@code .}, {@code _}, {@code -}, {@code
   * 0} and a space are not. If a line is short, its remaining dots are unlit.
   *
   * <p>It also reads the array that a custom character editor gives, such as {@code byte bell[] =
   * {B00100, 0x0E, 14};}, as {@link #ofRows} would take it.
   *
   * @param art the lines, from the top, or an array
   * @return the glyph
   * @throws IllegalArgumentException if the art has another size or another character
   */
  public static Glyph of(String art) {
    if (GlyphArray.isMeant(art)) {
      return ofRows(GlyphArray.rows(art));
    }
    List<String> lines = art.lines().toList();
    int[] rows = new int[lines.size()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = parse(lines.get(row).stripTrailing(), row + 1);
    }
    // Art shows its own height, so a missing line is a mistake.
    if (rows.length != HEIGHT && rows.length != HEIGHT - 1) {
      throw new IllegalArgumentException("A glyph's art has 7 or 8 rows, not " + rows.length + ".");
    }
    return ofRows(rows);
  }

  /**
   * Makes a glyph from the numbers that custom character editors and datasheets give.
   *
   * @param rows one to eight values from 0 to 31, from the top; bit 4 is the leftmost dot, and rows
   *     that are left out are unlit
   * @return the glyph
   * @throws IllegalArgumentException if there is another number of rows, or one is out of range
   */
  public static Glyph ofRows(int... rows) {
    if (rows.length == 0 || rows.length > HEIGHT) {
      throw new IllegalArgumentException("A glyph has 1 to 8 rows, not " + rows.length + ".");
    }
    long dots = 0;
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] < 0 || rows[row] > FULL_ROW) {
        throw new IllegalArgumentException(
            "Row " + row + " of the glyph is " + rows[row] + ". Five dots make 0 to 31.");
      }
      dots |= (long) rows[row] << (row * WIDTH);
    }
    return new Glyph(dots);
  }

  private static int parse(String line, int number) {
    if (line.length() > WIDTH) {
      throw new IllegalArgumentException(
          "Line " + number + " of the glyph has " + line.length() + " dots. A glyph is 5 wide.");
    }
    int bits = 0;
    for (int column = 0; column < line.length(); column++) {
      char dot = line.charAt(column);
      if (LIT.indexOf(dot) >= 0) {
        bits |= 1 << (WIDTH - 1 - column);
      } else if (UNLIT.indexOf(dot) < 0) {
        throw new IllegalArgumentException(
            "Line " + number + " of the glyph has '" + dot + "'. Use # for lit and . for unlit.");
      }
    }
    return bits;
  }

  /**
   * {@return one row of dots, with the leftmost in bit 4}
   *
   * @param row 0 to 7, from the top
   */
  public int row(int row) {
    if (row < 0 || row >= HEIGHT) {
      throw new IllegalArgumentException("A glyph has rows 0 to 7, not " + row + ".");
    }
    return (int) (dots >>> (row * WIDTH)) & FULL_ROW;
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Glyph glyph && dots == glyph.dots;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(dots);
  }

  /** {@return the glyph as the art that {@link #of} reads} */
  @Override
  public String toString() {
    StringBuilder art = new StringBuilder();
    for (int row = 0; row < HEIGHT; row++) {
      for (int bit = WIDTH - 1; bit >= 0; bit--) {
        art.append((row(row) >> bit & 1) == 1 ? '#' : '.');
      }
      art.append('\n');
    }
    return art.toString();
  }
}
