package dev.lcd4j.mock;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Assertions on a {@link MockBus}, for any test framework. A failure shows the expected and the
 * actual screen, and marks the cells that differ.
 *
 * <pre>{@code
 * assertThat(bus).shows("Café", "21.5 °C").hasNoCursor().hasNoFaults();
 * }</pre>
 *
 * <p>Expected text is what a reader sees. A Cyrillic Р matches the ROM's Latin P, since they look
 * the same. A character that had to be shown as {@code e} or {@code ?} matches only that, and a tab
 * or an escape sequence matches nothing.
 */
public final class LcdAssert {
  private static final int FAULTS_SHOWN = 10;

  private final MockBus bus;

  private LcdAssert(MockBus bus) {
    this.bus = bus;
  }

  /**
   * {@return assertions on a bus and its module}
   *
   * @param bus the bus
   */
  public static LcdAssert assertThat(MockBus bus) {
    return new LcdAssert(bus);
  }

  /**
   * Asserts the whole screen.
   *
   * @param rows the rows from the top; a line end also starts a row, and cells and rows that are
   *     left out must be blank
   * @return this, for more assertions
   */
  public LcdAssert shows(String... rows) {
    ScreenDiff diff = new ScreenDiff(bus.screen());
    diff.expectAll(rows);
    return check(diff.matches(), diff::toString);
  }

  /**
   * As {@link #shows(String...)}, for a list.
   *
   * @param rows the rows from the top
   * @return this, for more assertions
   */
  public LcdAssert shows(List<String> rows) {
    return shows(rows.toArray(String[]::new));
  }

  /**
   * Asserts one row.
   *
   * @param row from 0
   * @param text the row; cells that are left out must be blank
   * @return this, for more assertions
   */
  public LcdAssert showsRow(int row, String text) {
    ScreenDiff diff = new ScreenDiff(bus.screen());
    diff.expect(row, text);
    return check(diff.matches(), diff::toString);
  }

  /**
   * Asserts the dots of one cell.
   *
   * @param row from 0
   * @param column from 0
   * @param glyph the dots
   * @return this, for more assertions
   */
  public LcdAssert showsGlyph(int row, int column, Glyph glyph) {
    Glyph actual = bus.screen().dots(row, column);
    return check(
        actual.equals(glyph),
        () -> {
          StringBuilder text =
              new StringBuilder(
                  "The dots at row %d, column %d differ.\nexpected  actual".formatted(row, column));
          Iterator<String> found = actual.toString().lines().iterator();
          for (String wanted : glyph.toString().lines().toList()) {
            String line = found.next();
            text.append("\n%s     %s%s".formatted(wanted, line, line.equals(wanted) ? "" : "  <"));
          }
          return text.toString();
        });
  }

  /**
   * Asserts that exactly one cursor can be seen.
   *
   * @param row from 0
   * @param column from 0
   * @param style its look
   * @return this, for more assertions
   */
  public LcdAssert hasCursor(int row, int column, CursorStyle style) {
    return hasCursors(List.of(new Screen.Cursor(row, column, style)));
  }

  /**
   * Asserts that no cursor can be seen.
   *
   * @return this, for more assertions
   */
  public LcdAssert hasNoCursor() {
    return hasCursors(List.of());
  }

  private LcdAssert hasCursors(List<Screen.Cursor> expected) {
    Screen screen = bus.screen();
    return check(
        screen.cursors().equals(expected),
        () ->
            "Expected %s, but found %s.\n%s"
                .formatted(describe(expected), describe(screen.cursors()), screen));
  }

  private static String describe(List<Screen.Cursor> cursors) {
    return cursors.isEmpty()
        ? "no cursor"
        : cursors.stream()
            .map(
                c -> "a cursor (%s) at row %d, column %d".formatted(c.style(), c.row(), c.column()))
            .collect(Collectors.joining(" and "));
  }

  /**
   * Asserts the backlight's colour.
   *
   * @param colour black if it is off, and white for a plain LED that is on
   * @return this, for more assertions
   */
  public LcdAssert hasBacklightColour(Colour colour) {
    Colour actual = bus.backlightColour();
    return check(
        actual.equals(colour),
        () ->
            "Expected the backlight to be %s, but it is %s.".formatted(name(colour), name(actual)));
  }

  /**
   * Asserts how bright the backlight looks, to within 0.02, which allows for a chip's coarse steps.
   *
   * @param brightness from 0 to 1; only a backlight that is off passes for 0
   * @return this, for more assertions
   */
  public LcdAssert hasBrightness(double brightness) {
    double actual = bus.brightness();
    return check(
        Math.abs(actual - brightness) <= 0.02 && (actual == 0) == (brightness == 0),
        () ->
            String.format(
                Locale.ROOT, "Expected a brightness of %s, but it is %.3f.", brightness, actual));
  }

  private static String name(Colour colour) {
    return Colour.BLACK.equals(colour) ? "off" : String.valueOf(colour);
  }

  /**
   * Asserts that no rule of the datasheet was broken, and that no drawing or listener threw an
   * exception in the background.
   *
   * @return this, for more assertions
   */
  public LcdAssert hasNoFaults() {
    Throwable thrown = bus.backgroundFailure().orElse(null);
    if (thrown != null) {
      throw new AssertionError("A drawing or a listener threw " + thrown, thrown);
    }
    List<Fault> faults = bus.faults();
    return check(
        faults.isEmpty(),
        () ->
            faults.stream()
                .limit(FAULTS_SHOWN)
                .map(Fault::toString)
                .collect(
                    Collectors.joining(
                        "\n  ",
                        "The bus broke the datasheet's rules:\n  ",
                        faults.size() > FAULTS_SHOWN ? "\n  and more" : "")));
  }

  private LcdAssert check(boolean holds, Supplier<String> message) {
    if (!holds) {
      throw new AssertionError(message.get());
    }
    return this;
  }
}
