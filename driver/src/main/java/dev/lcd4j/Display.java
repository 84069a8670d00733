package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.frame.Marquees;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.chip.ModuleSpec;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.chip.backlight.PwmBacklight;
import dev.lcd4j.internal.host.KernelBoard;
import dev.lcd4j.internal.keys.DisplayKeys;
import dev.lcd4j.internal.keys.PinClashes;
import dev.lcd4j.internal.screen.BacklightState;
import dev.lcd4j.internal.screen.Content;
import dev.lcd4j.internal.screen.Painter;
import dev.lcd4j.internal.screen.Recovery;
import dev.lcd4j.internal.screen.Updater;
import dev.lcd4j.internal.text.Cell;
import dev.lcd4j.internal.text.CellGrid;
import dev.lcd4j.internal.text.Lines;
import dev.lcd4j.internal.text.TerminalEmulator;
import dev.lcd4j.internal.text.Typesetter;
import dev.lcd4j.keys.Keys;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A character LCD. It takes any text, remembers what the screen should show, and sends only what
 * has changed.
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
 * With {@link DisplayOptions#tolerateFaults}, a fault is not thrown at all.
 */
public final class Display implements AutoCloseable {
  private static final Duration LONGEST_PERIOD = Duration.ofDays(365);
  private static final Duration MARQUEE_STEP = Duration.ofMillis(300);

  private final Model model;
  private final Abilities abilities;
  private final Updater updater;
  private final Clock clock;
  private final CellGrid cells;
  private final Writer terminal;
  private final DisplayKeys keys;
  private final Backlight backlight;

  /** Checks that the three fit together, and claims nothing. */
  Display(Model model, Bus bus, DisplayOptions options) {
    this.model = model;
    model.requireFits(bus);
    Board board = KernelBoard.beside(bus);
    PinClashes.check(board, options.keys(), options.backlightPwm());
    backlight = options.backlight(model, bus, board);
    abilities = new Abilities(model, bus, backlight.control(), backlight.canDim());
    options.requireWithin(abilities);
    cells = new CellGrid(model.rows(), model.columns(), model.rom());
    Content content = options.firstContent(cells);
    int kilohertz = options.kilohertz().orElse(model.controller().slowestKilohertz());
    ModuleSpec module = new ModuleSpec(model.addressMap(), model.rom(), model.supply());
    Painter painter = new Painter(bus, model.controller(), module, kilohertz, backlight);
    Recovery recovery = new Recovery(bus, model.timing(), painter, options.keepsScreen());
    clock = bus.clock();
    updater = new Updater(bus, content, painter, recovery, options.faultPolicy());
    terminal = updater.terminal(new TerminalEmulator(content.cursor()));
    Supplier<Set<Button>> plate = bus.hasButtons() ? updater::buttons : null;
    keys = new DisplayKeys(board, options.keys(), plate, clock);
  }

  private void claim() {
    if (backlight instanceof PwmBacklight pwm) {
      pwm.dimmer().check(); // No retry cures a missing overlay or permission.
    }
    updater.open();
    try {
      keys.open(); // Second, so that a display that is in use is reported as that.
    } catch (RuntimeException | Error e) {
      updater.close();
      throw e;
    }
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
   * @param options the settings, made from {@link DisplayOptions#DEFAULT}
   * @return the display
   */
  public static Display open(Model model, Wiring wiring, DisplayOptions options) {
    return open(model, wiring.toBus(Clock.system()), options);
  }

  /**
   * Opens the display that an option file describes, or the simulator if the file asks for that.
   *
   * @param file a file such as {@code lcd setup} saves; {@link DisplayConfig} has the details
   * @return the display
   */
  public static Display open(Path file) {
    return DisplayConfig.read(file).open();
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
   * @param options the settings, made from {@link DisplayOptions#DEFAULT}
   * @return the display
   */
  public static Display open(Model model, Bus bus, DisplayOptions options) {
    Display display = new Display(model, bus, options);
    display.claim();
    return display;
  }

  /** {@return the module, which knows the size} */
  public Model model() {
    return model;
  }

  /** {@return whether the display is working, as the last call or repair found} It never waits. */
  public Health health() {
    return updater.health();
  }

  /**
   * {@return the time that this display runs on} In a test, the mock's {@code advance} moves it.
   */
  public Clock clock() {
    return clock;
  }

  /**
   * Replaces the whole screen with rows of text. The cursor stays where it is.
   *
   * @param rows no more than the module has. Each gets a row, and a line end in one starts a
   *     further row if one is left over.
   */
  public void show(String... rows) {
    if (rows.length > model.rows()) {
      throw new IllegalArgumentException(
          "%d rows do not fit on the screen: the %s has %d. Give fewer rows, or the right model."
              .formatted(rows.length, model.description(), model.rows()));
    }
    List<String> lines = Lines.of(model.rows(), rows);
    draw(
        frame -> {
          for (int row = 0; row < lines.size(); row++) {
            frame.row(row).text(lines.get(row));
          }
        });
  }

  /**
   * Replaces the whole screen with a drawing. The cursor stays where it is.
   *
   * @param drawing draws on a blank frame; if it throws, the screen is left as it was
   */
  public void draw(Consumer<Frame> drawing) {
    Consumer<Frame> blank = Frame::clear;
    updater.replace(drawn(blank.andThen(drawing)));
  }

  /**
   * Changes only the cells that a drawing touches.
   *
   * @param drawing draws on a transparent frame; if it throws, the screen is left as it was
   */
  public void drawOver(Consumer<Frame> drawing) {
    updater.change(drawn(drawing));
  }

  /**
   * Replaces the whole screen now and then once in each period, until that is stopped or {@code
   * show}, {@code draw}, {@code clear}, {@code close} or another animation ends it. It does not
   * drift: a late frame is skipped. Whatever a frame throws is logged, and the next is drawn.
   *
   * <pre>{@code
   * lcd.animate(Duration.ofMillis(300), (frame, tick) -> frame.row(0).marquee("A title"));
   * }</pre>
   *
   * @param period above zero, and up to a year
   * @param drawing takes a blank frame and the number of periods so far. The first frame is drawn
   *     on your thread, and the others on a daemon thread.
   * @return the animation, with which you can stop it
   */
  public Animation animate(Duration period, ObjLongConsumer<Frame> drawing) {
    requireNonNull(drawing, "drawing");
    return animateOver(
        period,
        (frame, tick) -> {
          frame.clear();
          drawing.accept(frame, tick);
        });
  }

  /**
   * As {@link #animate}, but changes only the cells that each frame touches.
   *
   * @param period above zero, and up to a year
   * @param drawing takes a transparent frame and the number of periods so far
   * @return the animation, with which you can stop it
   */
  public Animation animateOver(Duration period, ObjLongConsumer<Frame> drawing) {
    requireNonNull(drawing, "drawing");
    if (period.isNegative() || period.isZero() || period.compareTo(LONGEST_PERIOD) > 0) {
      throw new IllegalArgumentException("An animation's period is above zero, and up to a year.");
    }
    Marquees marquees = new Marquees(period, MARQUEE_STEP);
    return new Animator(
        updater.animate(
            period,
            tick -> drawn(all -> marquees.draw(all, tick, frame -> drawing.accept(frame, tick)))));
  }

  // Outside the lock, so that a slow drawing holds up nobody else.
  private Consumer<Content> drawn(Consumer<Frame> drawing) {
    CellGrid grid = new CellGrid(model.rows(), model.columns(), model.rom());
    drawing.accept(grid.frame());
    return content -> content.cells().overlay(grid);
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
    requireOnScreen(row, column);
    requireNonNull(text, "text");
    updater.change(
        content -> {
          content.cursor().moveTo(row, column);
          content.cursor().print(text);
        });
  }

  /**
   * {@return a writer that types at the cursor, wraps and scrolls} It understands {@code \n},
   * {@code \r}, {@code \b}, {@code \t}, {@code \f} (clear), and the VT100's sequences that erase
   * and move. Each write shows at once. Closing it leaves the display open.
   *
   * <p>No write throws for a fault in the hardware, so no text is lost or repeated. The next {@code
   * flush} throws the fault, unless the display tolerates faults.
   */
  public Writer terminal() {
    return terminal;
  }

  /**
   * {@return a new terminal that keeps to a part of the screen, with a cursor of its own}
   *
   * @param area picks that part, as {@code frame -> frame.at(1, 0)} does all but the top row
   */
  public Writer terminal(UnaryOperator<Frame> area) {
    return updater.terminal(TerminalEmulator.onArea(cells, area));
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
    requireOnScreen(row, column);
    updater.moveCursor(row, column);
  }

  /**
   * Sets the cursor's look.
   *
   * @param style the look; one of those that {@link Model#features} gives
   */
  public void setCursorStyle(CursorStyle style) {
    abilities.requireCursor(requireNonNull(style, "style"));
    changeModes(modes -> modes.withCursor(style));
  }

  /**
   * Switches the text on or off. It is kept, and can be changed, while it is off.
   *
   * @param visible false for a blank screen
   */
  public void setVisible(boolean visible) {
    changeModes(modes -> modes.withVisible(visible));
  }

  /**
   * Switches the backlight. It comes on in the colour that it last had.
   *
   * @param on the new state
   */
  public void setBacklight(boolean on) {
    abilities.requireBacklight();
    updater.changeBacklight(
        state -> state.with(on ? BacklightState.State.ON : BacklightState.State.OFF));
  }

  /**
   * Switches the backlight on in a colour. Adafruit's RGB LCD plate shows the nearest one that it
   * can mix.
   *
   * @param colour black switches it off; a backlight of one colour takes only greys
   */
  public void setBacklightColour(Colour colour) {
    abilities.requireColour(colour);
    updater.changeBacklight(state -> state.with(colour));
  }

  /**
   * Dims the backlight, and keeps its colour. After 0, {@code setBacklight(true)} brings back the
   * brightness from before.
   *
   * @param brightness from 0 (off) to 1, as the eye sees it; only 0 or 1 unless {@link #canDim}
   */
  public void setBrightness(double brightness) {
    abilities.requireBrightness(brightness);
    updater.changeBacklight(state -> state.withBrightness(brightness));
  }

  /**
   * {@return the backlight's brightness, which is 0 while it is off} Set it again to restore it.
   */
  public double brightness() {
    return updater.brightness();
  }

  /** {@return whether the backlight has PWM or a chip of its own, and so can be dimmed} */
  public boolean canDim() {
    return abilities.canDim();
  }

  /** {@return whether the backlight can be switched on and off} */
  public boolean canSwitchBacklight() {
    return abilities.canSwitchBacklight();
  }

  /** {@return the buttons and the encoder} Every display has this, even with none connected. */
  public Keys keys() {
    return keys;
  }

  /**
   * {@return the buttons of Adafruit's RGB LCD plate that are down now} Asking every 20 ms or so
   * debounces them. {@link #keys} does that for you.
   */
  public Set<Button> buttons() {
    abilities.requireButtons();
    return updater.buttons();
  }

  /**
   * Defines a custom character. It replaces that character on the screen now and in all later text.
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
    abilities.requireReading();
    return updater.readBack(model.rom());
  }

  /**
   * {@return the screen's contents and custom characters as one line of ASCII, for a later {@link
   * #recall}}
   */
  public String snapshot() {
    return updater.snapshot(kindOfModule());
  }

  /**
   * Tells a display that {@linkplain DisplayOptions#keepScreen keeps the screen} what an earlier
   * one left there. Those cells then keep their custom characters. A snapshot that is out of date
   * can bring back old text, but never a garbled character.
   *
   * @param snapshot from {@link #snapshot}
   * @return false, and nothing changes, if it is damaged or of another kind of module
   */
  public boolean recall(String snapshot) {
    return updater.recall(kindOfModule(), requireNonNull(snapshot, "snapshot"));
  }

  /**
   * Restores the module from what this display remembers, after noise or a power cut. A healthy
   * screen does not blink. It first waits, in case the power has only just come back.
   */
  public void repair() {
    updater.repair();
  }

  /** {@return how many repairs have run, whether you asked for them, a timer did, or a fault} */
  public long repairCount() {
    return updater.repairCount();
  }

  /** Pulses /RESET, then restores the screen. Module and wiring must have that pin. */
  public void reset() {
    abilities.requireReset();
    updater.restart();
  }

  /**
   * Sets the contrast, where an instruction does that.
   *
   * @param contrast from 0 to the most that {@link Model#features} gives
   */
  public void setContrast(int contrast) {
    abilities.requireContrast(contrast);
    changeModes(modes -> modes.withContrast(contrast));
  }

  /**
   * Puts the module to sleep or on standby, or wakes it. Changes meanwhile show when it wakes.
   *
   * @param power one of the modes that {@link Model#features} gives
   */
  public void setPower(Power power) {
    abilities.requirePower(requireNonNull(power, "power"));
    updater.changeAndRestore(content -> content.changeModes(modes -> modes.withPower(power)));
  }

  /**
   * Frees the pins and leaves the text on the screen. You can call it from any thread, and more
   * than once.
   */
  @Override
  public void close() {
    keys.close(); // First, so that whoever gets the display next finds their pins free.
    updater.close();
  }

  private String kindOfModule() {
    return model.columns() + "x" + model.rows() + " " + model.controller() + " " + model.rom();
  }

  private void requireOnScreen(int row, int column) {
    model.addressMap().locations(row, column);
  }

  private void changeModes(UnaryOperator<Modes> change) {
    updater.change(content -> content.changeModes(change));
  }
}
