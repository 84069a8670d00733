package dev.lcd4j.frame;

import dev.lcd4j.font.Glyph;

/**
 * A rectangle of cells to draw on: the whole screen, or a part of it. Choose the part that you want
 * with {@link #row}, {@link #at}, {@link #width} and {@link #height}, and then draw in it. Whatever
 * does not fit is cut off.
 *
 * <pre>{@code
 * lcd.draw(frame -> {
 *   frame.row(0).textCentered("Boiler");
 *   frame.row(1).text("CPU");
 *   frame.at(1, 4).width(10).bar(0.62);
 * });
 * }</pre>
 *
 * <p>Only lcd4j implements this interface, and it may gain methods.
 */
public interface Frame {
  /** {@return the height in cells} */
  int rows();

  /** {@return the width in cells} */
  int columns();

  /**
   * {@return the part of this frame from a cell to the bottom right corner}
   *
   * @param row from 0, at the top of this frame
   * @param column from 0, at the left of this frame
   * @throws IllegalArgumentException if the cell is outside this frame
   */
  Frame at(int row, int column);

  /**
   * {@return one whole row}
   *
   * @param row from 0, at the top of this frame
   * @throws IllegalArgumentException if the row is outside this frame
   */
  Frame row(int row);

  /**
   * {@return the left part of this frame}
   *
   * @param columns how many columns to keep; a frame never grows
   */
  Frame width(int columns);

  /**
   * {@return the top part of this frame}
   *
   * @param rows how many rows to keep; a frame never grows
   */
  Frame height(int rows);

  /** Blanks every cell. */
  void clear();

  /**
   * Writes text on the top row, from the left.
   *
   * @param text any text; a line end within it is a space, and other controls and escape sequences
   *     are dropped
   */
  void text(String text);

  /**
   * Writes text in the middle of the top row.
   *
   * @param text any text; if it is too long, its start is shown
   */
  void textCentered(String text);

  /**
   * Writes text at the right of the top row.
   *
   * @param text any text; if it is too long, its start is shown
   */
  void textRight(String text);

  /**
   * Writes text over all rows, breaking at spaces and line ends.
   *
   * @param text any text; a word that is longer than a row is split
   */
  void textWrapped(String text);

  /**
   * Fills the top row with one step of text that scrolls to the left and comes round again. Text
   * that fits stands still.
   *
   * @param text any text, of which the first 4096 cells are used
   * @param step how many cells it has scrolled; add one for each frame
   */
  void marquee(String text, long step);

  /**
   * Fills the top row with text that scrolls by itself if it is too long. In an animation or on a
   * page, it starts at its first letter and rests there for a second whenever its text or its page
   * changes, and each time that it comes round. In a drawing that is made once, it shows its start.
   *
   * @param text any text, of which the first 4096 cells are used
   */
  default void marquee(String text) {
    marquee(text, 0);
  }

  /**
   * {@return how many cells a text takes on one row of this display, up to 4096}
   *
   * @param text any text; a letter with its accents takes one cell, and an escape sequence none
   */
  default int widthOf(String text) {
    return text.codePointCount(0, text.length());
  }

  /**
   * Puts a custom character in the top left cell. A screen holds eight different ones, or four on
   * the Wintek, and any more show as {@code ?}. They get their CGRAM slots before any letter does.
   *
   * @param glyph the dots
   */
  void glyph(Glyph glyph);

  /**
   * Fills the top row with a horizontal bar, in steps of one dot.
   *
   * @param fraction 0 for empty to 1 for full; other values count as the nearer of these, and NaN
   *     as 0
   */
  void bar(double fraction);

  /**
   * Fills the top row with a small bar chart, one value in each cell and the last at the right.
   *
   * @param fractions heights from 0 to 1; other values count as the nearer of these, and NaN leaves
   *     a gap
   */
  void sparkline(double... fractions);

  /**
   * Writes large digits in the middle of the frame: four rows high if it has four, else two. A
   * digit is three cells wide. If there is only one row, or they do not fit, the text is shown at
   * its normal size.
   *
   * @param text digits, {@code :}, {@code .} and {@code -}; other characters stay small
   */
  void bigDigits(String text);
}
