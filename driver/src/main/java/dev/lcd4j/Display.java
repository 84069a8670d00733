package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.content.Modes;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Features;
import dev.lcd4j.controller.Power;
import dev.lcd4j.drawing.CellGrid;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.text.Cell;
import dev.lcd4j.text.Typesetter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A character LCD. It takes any text, remembers what the glass should show, and sends only what has
 * changed.
 *
 * <pre>{@code
 * var wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
 * try (var lcd = Display.open(Model.LM4145, wiring)) {
 *   lcd.show("Café 21.5 °C", "Łódź → Kraków");
 * }
 * }</pre>
 *
 * <p>Positions are (row, column), from 0. Every call is atomic and may come from any thread.
 *
 * <p>A bad argument is an {@link IllegalArgumentException}, something that the module or the wiring
 * cannot do an {@link UnsupportedOperationException}, and a call after {@link #close} an {@link
 * IllegalStateException}; these change nothing. A fault in the hardware that repair cannot cure is
 * an {@link LcdException}. The change is then still remembered, and shows once the module is back.
 */
public final class Display implements AutoCloseable {
  private final Model model;
  private final Bus bus;
  private final Updater updater;
  private final Writer terminal;

  private Display(Model model, Bus bus, DisplayOptions options) {
    this.model = model;
    this.bus = bus;
    model.requireFits(bus);
    if (!options.backlightOn) {
      requireBacklight();
    }
    updater = new Updater(model, bus, options);
    terminal = updater.newTerminal();
  }

  /**
   * Claims the pins and starts the module, whatever state it was left in.
   *
   * @param model the module
   * @param wiring how it is connected
   * @return the display: clear, on, and with the cursor hidden
   */
  public static Display open(Model model, Wiring wiring) {
    return open(model, wiring, DisplayOptions.DEFAULT);
  }

  /**
   * As {@link #open(Model, Wiring)}, with options.
   *
   * @param model the module
   * @param wiring how it is connected
   * @param options what differs from the usual
   * @return the display
   */
  public static Display open(Model model, Wiring wiring, DisplayOptions options) {
    return open(model, wiring.toBus(Clock.system()), options);
  }

  /**
   * Opens a display on a bus, such as the mock.
   *
   * @param model the module
   * @param bus a bus that is not open; the display opens and closes it
   * @return the display
   */
  public static Display open(Model model, Bus bus) {
    return open(model, bus, DisplayOptions.DEFAULT);
  }

  /**
   * As {@link #open(Model, Bus)}, with options.
   *
   * @param model the module
   * @param bus a bus that is not open; the display opens and closes it
   * @param options what differs from the usual
   * @return the display
   */
  public static Display open(Model model, Bus bus, DisplayOptions options) {
    return new Display(model, bus, options);
  }

  /** {@return the module, which knows the size} */
  public Model model() {
    return model;
  }

  /**
   * Replaces the whole screen with rows of text. The cursor stays where it is.
   *
   * @param rows no more than the module has; each is clipped to its row
   */
  public void show(String... rows) {
    if (rows.length > model.rows()) {
      throw new IllegalArgumentException(
          "%d rows run off the glass: the %s has %d. Give fewer rows, or the right model."
              .formatted(rows.length, model.description(), model.rows()));
    }
    draw(
        frame -> {
          for (int row = 0; row < rows.length; row++) {
            frame.row(row).text(rows[row]);
          }
        });
  }

  /**
   * Replaces the whole screen with a drawing. The cursor stays where it is.
   *
   * @param drawing draws on a blank frame; if it throws, the screen is left as it was
   */
  public void draw(Consumer<Frame> drawing) {
    CellGrid drawn = drawn(drawing);
    updater.change(
        content -> {
          content.cells().clear();
          content.cells().overlay(drawn);
        });
  }

  /**
   * Changes only the cells that a drawing touches.
   *
   * @param drawing draws on a transparent frame; if it throws, the screen is left as it was
   */
  public void drawOver(Consumer<Frame> drawing) {
    CellGrid drawn = drawn(drawing);
    updater.change(content -> content.cells().overlay(drawn));
  }

  // Outside the lock, so that a slow drawing holds up nobody else.
  private CellGrid drawn(Consumer<Frame> drawing) {
    CellGrid grid = new CellGrid(model.rows(), model.columns(), model.rom());
    drawing.accept(grid.frame());
    return grid;
  }

  /**
   * Writes text at the cursor, and moves the cursor past it.
   *
   * @param text any text; it is clipped at the end of the row
   */
  public void print(String text) {
    updater.change(content -> content.cursor().print(text));
  }

  /**
   * Moves the cursor and prints, as one step. {@link #drawOver} leaves the cursor alone.
   *
   * @param row from 0
   * @param column from 0
   * @param text any text; it is clipped at the end of the row
   */
  public void print(int row, int column, String text) {
    requireOnGlass(row, column);
    requireNonNull(text, "text");
    updater.change(
        content -> {
          content.cursor().moveTo(row, column);
          content.cursor().print(text);
        });
  }

  /**
   * {@return a writer that types at the cursor, wraps and scrolls} It understands {@code \n},
   * {@code \r}, {@code \b}, {@code \t} and {@code \f} (clear). Each write shows at once. Closing it
   * leaves the display open.
   */
  public Writer terminal() {
    return terminal;
  }

  /** Blanks the screen and moves the cursor home. There is no need to do this before a frame. */
  public void clear() {
    updater.clear();
  }

  /** Moves the cursor to the top left. */
  public void home() {
    moveCursor(0, 0);
  }

  /**
   * Moves the cursor.
   *
   * @param row from 0
   * @param column from 0
   */
  public void moveCursor(int row, int column) {
    requireOnGlass(row, column);
    updater.moveCursor(row, column);
  }

  /**
   * Sets the cursor's look.
   *
   * @param style the look; only the Wintek has {@link CursorStyle#INVERTED}
   */
  public void setCursorStyle(CursorStyle style) {
    require(features().cursorStyles().contains(requireNonNull(style, "style")), "inverted cursor");
    changeModes(modes -> modes.withCursor(style));
  }

  /**
   * Switches the text on or off. It is kept, and can be changed, while it is off.
   *
   * @param visible false for a blank glass
   */
  public void setVisible(boolean visible) {
    changeModes(modes -> modes.withVisible(visible));
  }

  /**
   * Switches the backlight. It needs a backlight pin, or a backpack.
   *
   * @param on the new state
   */
  public void setBacklight(boolean on) {
    requireBacklight();
    updater.changeLight(content -> content.switchLight(on));
  }

  /**
   * Gives a character your own dots, on the screen now and in all later text.
   *
   * @param character one character, such as {@code "♥"}
   * @param glyph its dots
   */
  public void defineGlyph(String character, Glyph glyph) {
    requireNonNull(glyph, "glyph");
    List<Cell> cells = Typesetter.of(model.rom()).line(character, 3);
    if (cells.size() != 1 || cells.get(0).text().isBlank()) {
      throw new IllegalArgumentException(
          "A glyph is defined for one visible character that takes one cell.");
    }
    updater.change(content -> content.define(cells.get(0).text(), glyph));
  }

  /** {@return the rows, as read from the module's own RAM} It needs the busy flag. */
  public List<String> readBack() {
    if (!bus.canRead()) {
      throw new UnsupportedOperationException(
          "This wiring is write-only. Reading back needs R/W, a level shifter and the busy flag.");
    }
    return updater.readBack();
  }

  /**
   * Restores the module from what this display remembers, after noise or a power cut. A healthy
   * screen does not blink. It takes about 0.1 s, half of it in case the power has just come back.
   */
  public void repair() {
    updater.repair();
  }

  /** {@return how many repairs have run: on demand, at the interval and after a fault} */
  public long repairCount() {
    return updater.repairCount();
  }

  /** Pulses the Wintek's /RESET, then restores the screen. It needs the reset pin. */
  public void reset() {
    require(features().hasResetLine(), "/RESET pin");
    if (!bus.signals().contains(Signal.RESET)) {
      throw new UnsupportedOperationException("The wiring has no reset pin. Add reset().");
    }
    updater.restart();
  }

  /**
   * Sets the Wintek's contrast.
   *
   * @param contrast 0 to 15; it starts at 15
   */
  public void setContrast(int contrast) {
    require(features().maxContrast().isPresent(), "contrast instruction");
    int most = features().maxContrast().orElseThrow();
    if (contrast < 0 || contrast > most) {
      throw new IllegalArgumentException(
          "The contrast is from 0 to " + most + ", not " + contrast + ".");
    }
    changeModes(modes -> modes.withContrast(contrast));
  }

  /**
   * Puts the Wintek to sleep or on standby, or wakes it. Changes made meanwhile show when it wakes.
   *
   * @param power the mode
   */
  public void setPower(Power power) {
    require(features().powerModes().size() > 1, "sleep or standby mode");
    updater.setPower(requireNonNull(power, "power"));
  }

  /** Frees the pins and leaves the text on the glass. It is safe from any thread, and twice. */
  @Override
  public void close() {
    updater.close();
  }

  private void requireOnGlass(int row, int column) {
    model.addressMap().locations(row, column);
  }

  private void requireBacklight() {
    if (!bus.signals().contains(Signal.BACKLIGHT)) {
      throw new UnsupportedOperationException(
          "The wiring has no backlight pin, so the backlight cannot be switched.");
    }
  }

  private void changeModes(UnaryOperator<Modes> change) {
    updater.change(content -> content.changeModes(change));
  }

  private Features features() {
    return model.features();
  }

  private void require(boolean has, String feature) {
    if (!has) {
      throw new UnsupportedOperationException(
          "The %s has no %s. Only the Wintek has.".formatted(model.description(), feature));
    }
  }
}
