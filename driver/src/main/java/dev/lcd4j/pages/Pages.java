package dev.lcd4j.pages;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.Display;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.pages.Carousel.Page;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows pages one after another, with notices over them and a menu that the select key opens.
 *
 * <pre>{@code
 * Pages pages = Pages.on(lcd)
 *     .page(frame -> frame.bigDigits(LocalTime.now().toString().substring(0, 5)))
 *     .page(frame -> frame.row(0).marquee("A title that is too long for its row"))
 *     .backlightOffAfter(Duration.ofSeconds(30))
 *     .start();
 * pages.notice("Door open", Duration.ofSeconds(5));
 * }</pre>
 *
 * <p>A page draws on a blank frame, and is drawn again every second. Drawings run one at a time, on
 * whichever thread caused the redraw, so they should only read values that are at hand. A page that
 * throws is logged and skipped until its next turn. One that hangs for about five seconds is
 * skipped until it returns, and the pages go on without the thread that it holds.
 *
 * <p>Every method may be called from any thread, also from a page or a menu's action. Its change
 * shows before it returns, unless another thread is drawing, which then shows it next. No method
 * throws for a fault in the hardware. Once the pages or the display are closed, they do nothing.
 */
public final class Pages implements AutoCloseable {
  private static final Duration SHORTEST = Duration.ofMillis(1);
  private static final Duration LONGEST = Duration.ofDays(365);

  private final Display lcd;
  private final PageRunner runner;

  private Pages(Display lcd, PageRunner runner) {
    this.lcd = lcd;
    this.runner = runner;
  }

  /**
   * {@return a builder with no pages yet}
   *
   * @param lcd the display, whose keys and clock are used too
   */
  public static Builder on(Display lcd) {
    return new Builder(requireNonNull(lcd, "lcd"));
  }

  /**
   * Adds a page after the last, unless it is there already.
   *
   * @param page the drawing; keep it in a variable if you want to show or remove it later
   */
  public void add(Consumer<Frame> page) {
    Page added = new Page(requireNonNull(page, "page"), null);
    change(pages -> pages.add(added));
  }

  /**
   * Removes a page. If it is showing, the next one takes its place.
   *
   * @param page the very object that was added; any other is ignored
   */
  public void remove(Consumer<Frame> page) {
    requireNonNull(page, "page");
    change(pages -> pages.remove(page));
  }

  /**
   * Replaces all pages. The page that is showing stays if it is among the new ones. Otherwise the
   * new page at the same position shows for the rest of its time.
   *
   * @param all the drawings in their order
   */
  public void setPages(List<? extends Consumer<Frame>> all) {
    List<Consumer<Frame>> others = List.copyOf(all);
    change(pages -> pages.replace(others));
  }

  /**
   * Turns to a page. A notice or a menu stays over it.
   *
   * @param page the very object that was added; any other is ignored
   */
  public void show(Consumer<Frame> page) {
    requireNonNull(page, "page");
    change(pages -> pages.show(page));
  }

  private void change(Consumer<Carousel> change) {
    runner.post(() -> runner.changePages(change));
  }

  /** Draws again now, for a value that should not wait for the next redraw. */
  public void refresh() {
    runner.refresh();
  }

  /**
   * Covers the screen with a text in its middle, and wakes the backlight. A key or a newer notice
   * ends it early.
   *
   * @param text any text; it is wrapped if it then fits, and otherwise it scrolls
   * @param time how long it shows; zero for until a key is pressed
   */
  public void notice(String text, Duration time) {
    notice(new TextNotice(requireNonNull(text, "text")), time);
  }

  /**
   * As {@link #notice(String, Duration)}, with a drawing.
   *
   * @param drawing draws on a blank frame, as a page does
   * @param time how long it shows; zero for until a key is pressed
   */
  public void notice(Consumer<Frame> drawing, Duration time) {
    requireNonNull(drawing, "drawing");
    requireTime("A notice's time", time);
    runner.post(() -> runner.showNotice(drawing, time));
  }

  /**
   * Opens a menu now, in place of any that is open, and wakes the backlight.
   *
   * @param menu any menu, such as a question for the user
   * @param onClose runs once when it closes, for whatever reason; it must not take long
   */
  public void openMenu(Menu menu, Runnable onClose) {
    requireNonNull(menu, "menu");
    requireNonNull(onClose, "onClose");
    runner.post(() -> runner.openMenu(menu, onClose));
  }

  /** Closes the menu if it is open, and cancels any edit. */
  public void closeMenu() {
    runner.post(runner::closeMenu);
  }

  /**
   * Switches the backlight on as a key would, or off for the night. No key or notice wakes it then.
   *
   * @param on true also starts the idle time again, which suits a motion sensor
   */
  public void setBacklight(boolean on) {
    requireSwitch(lcd);
    runner.post(() -> runner.setBacklight(on));
  }

  /**
   * Stops drawing and listening to keys, and restores a backlight that was idle. The text stays on
   * the screen, and the display stays open. An action that is running goes on.
   */
  @Override
  public void close() {
    runner.close();
  }

  private static Duration requireTime(String what, Duration time) {
    if (!time.isZero() && (time.compareTo(SHORTEST) < 0 || time.compareTo(LONGEST) > 0)) {
      throw new IllegalArgumentException(
          what + " must be zero, or from a millisecond to a year, and not " + time + ".");
    }
    return time;
  }

  private static void requireSwitch(Display lcd) {
    if (!lcd.canSwitchBacklight()) {
      throw new UnsupportedOperationException(
          "This wiring cannot switch the backlight. Give it a backlight pin, or leave this out.");
    }
  }

  /** Collects the pages and their settings. */
  public static final class Builder {
    private final Display lcd;
    private final List<Page> pages = new ArrayList<>();
    private @Nullable Duration turn;
    private Duration refresh = Duration.ofSeconds(1);
    private Duration scroll = Duration.ofMillis(300);
    private Duration menuTimeout = Duration.ofSeconds(30);
    private Duration dimAfter = Duration.ZERO;
    private double dimTo;
    private Duration offAfter = Duration.ZERO;
    private @Nullable Menu menu;
    private @Nullable Executor executor;

    private Builder(Display lcd) {
      this.lcd = lcd;
    }

    /**
     * Adds a page.
     *
     * @param page draws on a blank frame
     * @return this builder
     */
    public Builder page(Consumer<Frame> page) {
      pages.add(new Page(requireNonNull(page, "page"), null));
      return this;
    }

    /**
     * Adds a page that shows for longer or shorter than the others.
     *
     * @param time how long it shows; zero for until a key is pressed
     * @param page draws on a blank frame
     * @return this builder
     */
    public Builder page(Duration time, Consumer<Frame> page) {
      pages.add(new Page(requireNonNull(page, "page"), requireTime("A page's time", time)));
      return this;
    }

    /**
     * Sets how long each page shows. The arrow keys and the knob turn the pages too.
     *
     * <p>Without this, a page shows for five seconds, or for up to a minute if a marquee needs that
     * to reach its end.
     *
     * @param time the exact time; zero to turn only by key
     * @return this builder
     */
    public Builder turnEvery(Duration time) {
      turn = requireTime("A page's time", time);
      return this;
    }

    /**
     * Sets how often the screen is drawn again, so that it shows new values.
     *
     * @param time one second unless set; zero to leave it to {@link Pages#refresh}
     * @return this builder
     */
    public Builder refreshEvery(Duration time) {
      refresh = requireTime("The time between redraws", time);
      return this;
    }

    /**
     * Sets the speed of marquees and long labels.
     *
     * @param time the time for one cell, above zero; 300 ms unless set
     * @return this builder
     */
    public Builder scrollEvery(Duration time) {
      if (time.compareTo(SHORTEST) < 0) {
        throw new IllegalArgumentException(
            "The time to scroll by one cell must be a millisecond or more, not " + time + ".");
      }
      scroll = requireTime("The time to scroll by one cell", time);
      return this;
    }

    /**
     * Sets the menu that the select key opens. While there is no page, the menu always shows.
     *
     * @param menu the menu
     * @return this builder
     */
    public Builder menu(Menu menu) {
      this.menu = requireNonNull(menu, "menu");
      return this;
    }

    /**
     * Sets how long a menu waits for a key before it cancels any edit and closes.
     *
     * @param time 30 seconds unless set; zero for never
     * @return this builder
     */
    public Builder closeMenuAfter(Duration time) {
      menuTimeout = requireTime("A menu's time", time);
      return this;
    }

    /**
     * Dims the backlight after a time with no key and no notice. The key that wakes it does nothing
     * else.
     *
     * @param time the idle time; zero for never
     * @param brightness from 0 to 1
     * @return this builder
     * @throws UnsupportedOperationException if the backlight cannot dim
     */
    public Builder dimAfter(Duration time, double brightness) {
      if (!(brightness >= 0 && brightness <= 1)) {
        throw new IllegalArgumentException("A brightness is from 0 to 1, not " + brightness + ".");
      } else if (!time.isZero() && !lcd.canDim()) {
        throw new UnsupportedOperationException(
            "This backlight cannot dim. Put it on a PWM pin, or use backlightOffAfter.");
      }
      dimAfter = requireTime("The idle time", time);
      dimTo = brightness;
      return this;
    }

    /**
     * Switches the backlight off after a time with no key and no notice. The key that wakes it does
     * nothing else.
     *
     * @param time the idle time; zero for never
     * @return this builder
     * @throws UnsupportedOperationException if the wiring cannot switch the backlight
     */
    public Builder backlightOffAfter(Duration time) {
      if (!time.isZero()) {
        requireSwitch(lcd);
      }
      offAfter = requireTime("The idle time", time);
      return this;
    }

    /**
     * Runs the menu's actions and setters on an executor. Otherwise each has a daemon thread of its
     * own. A test can give {@code list::add}, to keep an action busy until it runs it.
     *
     * @param executor such as your application's event loop
     * @return this builder
     */
    public Builder runActionsOn(Executor executor) {
      this.executor = requireNonNull(executor, "executor");
      return this;
    }

    /**
     * Shows the first page. With no page and no menu, the screen is left alone until there is
     * something to show. The pages run on daemon threads, so your program has to keep running.
     *
     * @return the running pages
     */
    public Pages start() {
      Settings settings =
          new Settings(
              turn, refresh, scroll, menuTimeout, dimAfter, dimTo, offAfter, menu, executor);
      PageRunner runner = new PageRunner(lcd, settings, pages);
      runner.start();
      return new Pages(lcd, runner);
    }
  }
}
