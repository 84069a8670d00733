package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.Typeface;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.AddressMap.Location;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.circuit.ScreenLayout;
import dev.lcd4j.mock.internal.pictures.Look;
import dev.lcd4j.mock.internal.pictures.Palette;
import dev.lcd4j.mock.internal.pictures.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A snapshot of a simulated module's screen.
 *
 * <pre>{@code
 * Screen screen = bus.screen();
 * System.out.println(screen.rows().get(0));
 * screen.writePng(Path.of("lcd.png"));
 * }</pre>
 */
public final class Screen {
  /**
   * Where the address counter points.
   *
   * @param row from 0
   * @param column from 0
   * @param style how the cursor looks there
   */
  public record Cursor(int row, int column, CursorStyle style) {}

  private static final Glyph EMPTY = Glyph.ofRows(new int[Glyph.HEIGHT]);

  private final Model model;
  private final int[] codes;
  private final Typeface typeface;
  private final List<List<String>> readings = new ArrayList<>();
  private final boolean[] visible;
  private final List<Supplier<Glyph>> dots = new ArrayList<>();
  private final List<Cursor> cursors = new ArrayList<>();
  private final Colour backlight;
  private final Palette palette;
  private final OptionalInt contrast;
  private final Power power;

  Screen(Model model, List<ChipModel> chips, Colour backlight, boolean hasColours) {
    this.model = model;
    typeface = Typeface.of(model.rom());
    this.backlight = backlight;
    if (chips.get(0).isOled()) {
      palette = Palette.OLED;
    } else if (model.light() == Light.NONE) {
      palette = Palette.REFLECTIVE;
    } else {
      palette = hasColours ? Palette.coloured(backlight) : Palette.plain(backlight);
    }
    contrast = chips.get(0).contrast();
    power = chips.get(0).power();
    List<Location> cells = ScreenLayout.of(model);
    codes = new int[cells.size()];
    visible = new boolean[cells.size()];
    for (int cell = 0; cell < codes.length; cell++) {
      capture(cell, chips.get(cells.get(cell).controller()), cells.get(cell).address());
    }
    for (int start = 0; start < codes.length; start += model.columns()) {
      int[] row = Arrays.copyOfRange(codes, start, start + model.columns());
      readings.addAll(typeface.read(row, chips.get(cells.get(start).controller())::glyph));
    }
  }

  private void capture(int cell, ChipModel chip, int glassAddress) {
    visible[cell] = chip.isVisible();
    int top = chip.sourceOf(glassAddress, 0);
    codes[cell] = top < 0 ? ' ' : chip.codeAt(top / 8);
    if (top < 0 || !chip.isVisible()) {
      dots.add(() -> EMPTY);
      return;
    }
    CursorStyle cursor = chip.cursorAt(top / 8);
    if (cursor != CursorStyle.HIDDEN) {
      cursors.add(new Cursor(cell / model.columns(), cell % model.columns(), cursor));
    }
    // The ROM's patterns are loaded only if someone asks for dots.
    IntSupplier[] rows = new IntSupplier[Glyph.HEIGHT];
    for (int dotRow = 0; dotRow < rows.length; dotRow++) {
      int source = chip.sourceOf(glassAddress, dotRow);
      int code = chip.codeAt(source / 8);
      int own = chip.glyphRow(code, source % 8);
      rows[dotRow] =
          () -> code < ChipModel.FIRST_ROM_CODE ? own : typeface.dots(code).row(source % 8);
    }
    dots.add(() -> Glyph.ofRows(Stream.of(rows).mapToInt(IntSupplier::getAsInt).toArray()));
  }

  /** {@return the module whose screen this is} */
  public Model model() {
    return model;
  }

  /**
   * {@return the rows as Unicode, each at its full width} A letter from lcd4j's font reads as
   * itself, and any other custom character as {@code ▒}. While the display is off they are blank.
   */
  public List<String> rows() {
    return text(true);
  }

  /** {@return the rows as they would read if the display were on} */
  public List<String> rowsInRam() {
    return text(false);
  }

  private List<String> text(boolean onlyVisible) {
    List<String> rows = new ArrayList<>();
    for (int start = 0; start < codes.length; start += model.columns()) {
      StringBuilder row = new StringBuilder();
      for (int cell = start; cell < start + model.columns(); cell++) {
        row.append(onlyVisible && !visible[cell] ? " " : readings.get(cell).get(0));
      }
      rows.add(row.toString());
    }
    return Collections.unmodifiableList(rows);
  }

  /** Returns the characters that a cell looks like, the likeliest first. */
  List<String> readings(int row, int column) {
    int cell = index(row, column);
    return visible[cell] ? readings.get(cell) : List.of(" ");
  }

  /**
   * {@return the character code in a cell; below 0x10, it selects a custom character}
   *
   * @param row from 0
   * @param column from 0
   */
  public int code(int row, int column) {
    return codes[index(row, column)];
  }

  /**
   * {@return the lit dots of a cell, without the cursor}
   *
   * @param row from 0
   * @param column from 0
   */
  public Glyph dots(int row, int column) {
    return dots.get(index(row, column)).get();
  }

  private int index(int row, int column) {
    model.addressMap().locations(row, column); // It refuses a position off the screen.
    return row * model.columns() + column;
  }

  /** {@return the cursors that can be seen; only a 40x4 can have more than one} */
  public List<Cursor> cursors() {
    return Collections.unmodifiableList(cursors);
  }

  /** {@return whether the display is switched on, awake and powered} */
  public boolean isVisible() {
    return IntStream.range(0, visible.length).anyMatch(cell -> visible[cell]);
  }

  /** {@return whether the backlight is lit; one that is not wired to a switch always is} */
  public boolean isBacklightOn() {
    return !backlight.equals(Colour.BLACK);
  }

  /** {@return the contrast setting, where an instruction sets it} */
  public OptionalInt contrast() {
    return contrast;
  }

  /** {@return the power mode; a controller that has none is always awake} */
  public Power power() {
    return power;
  }

  /**
   * Writes a picture of the module, in the colour of its backlight. It needs no monitor and no
   * fonts.
   *
   * @param file the PNG to write
   * @throws IOException if it cannot be written
   */
  public void writePng(Path file) throws IOException {
    Files.write(file, new Picture(look()).png());
  }

  Look look() {
    List<Look.Cell> cells = new ArrayList<>();
    dots.forEach(cell -> cells.add(new Look.Cell(cell.get(), CursorStyle.HIDDEN)));
    for (Cursor cursor : cursors) {
      int cell = index(cursor.row(), cursor.column());
      cells.set(cell, new Look.Cell(cells.get(cell).dots(), cursor.style()));
    }
    return new Look(model.columns(), cells, palette);
  }

  /** {@return the rows in a frame, as lines with no line end after the last} */
  @Override
  public String toString() {
    return framed(rows(), Map.of());
  }

  /** Puts rows in a frame of this screen's width, with a line of marks under some. */
  String framed(List<String> rows, Map<Integer, String> marksBelow) {
    String edge = "─".repeat(model.columns());
    StringBuilder text = new StringBuilder("┌").append(edge).append("┐\n");
    for (int row = 0; row < rows.size(); row++) {
      text.append('│').append(rows.get(row)).append("│\n");
      if (marksBelow.containsKey(row)) {
        text.append(' ').append(marksBelow.get(row)).append('\n');
      }
    }
    return text.append('└').append(edge).append('┘').toString();
  }
}
