package dev.lcd4j.pages;

import dev.lcd4j.Display;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.frame.Marquees;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import dev.lcd4j.keys.Keys;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides what shows and who gets a key: a notice, else the menu, else a page. Everything here but
 * {@link #post}, {@link #postKey}, {@link #refresh} and {@link #close} runs on the work queue.
 */
final class PageRunner {
  private static final Duration CLOSING_TIME = Duration.ofSeconds(2);
  private static final Duration USUAL_PAGE_TIME = Duration.ofSeconds(5);
  private static final int MOST_EXTRA_SECONDS = 55;
  private static final int MOST_SKIPPED_POLLS = 15;
  private static final long BACKLOG_NANOS = 1_000_000;

  private final Display lcd;
  private final Settings settings;
  private final Warnings warnings;
  private final WorkQueue queue;
  private final Watchdog watchdog;
  private final Carousel pages;
  private final IdleBacklight backlight;
  private final Actions actions;
  private final Timer turnTimer;
  private final Timer refreshTimer;
  private final Timer scrollTimer;
  private final Timer noticeTimer;
  private final Timer menuTimer;

  private volatile boolean closed;
  private volatile long backlogUntil = Long.MIN_VALUE;
  private Keys.@Nullable Subscription keys;
  private @Nullable Consumer<Frame> notice;
  private @Nullable OpenMenu menu;
  private @Nullable Key ignoredKey;
  private Marquees marquees;
  private long tick;
  private int pollsToSkip;
  private int extraSeconds;
  private boolean scrolls;
  private boolean hasDrawn;
  private boolean keyCame;

  PageRunner(Display lcd, Settings settings, List<Carousel.Page> first) {
    this.lcd = lcd;
    this.settings = settings;
    warnings = new Warnings(lcd.clock());
    queue = new WorkQueue(lcd.clock(), warnings, this::redraw, this::stop);
    watchdog = new Watchdog(lcd.clock(), () -> queue.takeOver(this::replaceThreads));
    pages = new Carousel(first, this::pageTurned);
    backlight = new IdleBacklight(lcd, settings, queue);
    actions = new Actions(lcd.clock(), settings.executor(), queue, warnings, this::showNotice);
    turnTimer = new Timer(lcd.clock(), queue, this::turnWhenRead);
    refreshTimer = new Timer(lcd.clock(), queue, this::poll);
    scrollTimer = new Timer(lcd.clock(), queue, () -> tick++);
    noticeTimer = new Timer(lcd.clock(), queue, this::endNotice);
    menuTimer = new Timer(lcd.clock(), queue, this::closeMenu);
    marquees = new Marquees(settings.scroll(), settings.scroll());
  }

  void start() {
    Keys.Subscription listening = lcd.keys().listen(this::postKey);
    queue.post(
        () -> {
          keys = listening;
          backlight.startCounting();
        });
  }

  // A key that comes just as the last was drawn has been waiting, and more may wait behind it. With
  // a drawing for each, a slow bus would still be scrolling long after the knob has stopped.
  private void postKey(KeyEvent event) {
    Clock clock = lcd.clock();
    Runnable task = unlessClosed(() -> onKey(event));
    if (clock.equals(Clock.system()) && clock.now() < backlogUntil) {
      queue.postSoon(task);
    } else {
      queue.post(task);
    }
    backlogUntil = clock.now() + BACKLOG_NANOS;
  }

  // The thread that hangs may be the one that brings the keys, or that of a repeating timer.
  private void replaceThreads() {
    refreshTimer.stop();
    scrollTimer.stop();
    if (keys != null) {
      keys.close();
      keys = lcd.keys().listen(this::postKey);
    }
  }

  /** Runs a change and then redraws, unless the pages are closed by then. */
  void post(Runnable change) {
    queue.post(unlessClosed(change));
  }

  private Runnable unlessClosed(Runnable change) {
    return () -> {
      if (!closed) {
        change.run();
      }
    };
  }

  void refresh() {
    queue.post(() -> {}); // The same object each time, so that these do not pile up.
  }

  void changePages(Consumer<Carousel> change) {
    change.accept(pages);
    if (menu != null && !menu.canClose() && pages.size() > 0) {
      closeMenu();
    }
  }

  private @Nullable Duration givenPageTime() {
    Duration own = pages.current().time();
    return own == null ? settings.turn() : own;
  }

  // A marquee starts again with its page, so a page that never waited would never show its end.
  private void turnWhenRead() {
    boolean unread = pages.size() > 1 && givenPageTime() == null && !marquees.hasShownEveryEnd();
    if (unread && extraSeconds++ < MOST_EXTRA_SECONDS) {
      turnTimer.once(Duration.ofSeconds(1));
    } else {
      pages.turn(1);
    }
  }

  private void pageTurned() {
    turnTimer.stop();
    if (notice == null && menu == null) {
      restartMarquees();
    }
  }

  private void restartMarquees() {
    scrollTimer.stop();
    marquees = new Marquees(settings.scroll(), settings.scroll());
    tick = 0;
  }

  void showNotice(Consumer<Frame> drawing, Duration time) {
    // A notice that is given again and again must still scroll.
    if (!drawing.equals(notice)) {
      restartMarquees();
    }
    notice = drawing;
    noticeTimer.once(time);
    backlight.wake();
  }

  private void endNotice() {
    notice = null;
    noticeTimer.stop();
    restartMarquees();
    backlight.startCounting();
  }

  void openMenu(Menu opened, Runnable onClose) {
    closeMenu();
    menu = new OpenMenu(opened, actions, watchdog, warnings, onClose);
    menuTimer.once(settings.menuTimeout());
    restartMarquees();
    wake();
  }

  void closeMenu() {
    OpenMenu open = menu;
    if (open != null) {
      menu = null;
      menuTimer.stop();
      restartMarquees();
      open.closed();
    }
  }

  void setBacklight(boolean on) {
    backlight.set(on);
    wake();
  }

  private void wake() {
    backlight.wake();
    if (notice == null) {
      backlight.startCounting();
    }
  }

  private void onKey(KeyEvent event) {
    boolean press = event.kind() == KeyEvent.Kind.PRESS;
    // A key that wakes the backlight or ends a notice does nothing else, even if it is held. Nor
    // does one that was down already when the notice came.
    if (notice != null || backlight.isResting()) {
      ignoredKey = event.key();
    } else if (press) {
      ignoredKey = null;
    }
    if (press && notice != null) {
      endNotice();
    }
    backlight.wake();
    if (event.key() != ignoredKey) {
      if (menu != null) {
        onMenuKey(menu, event);
      } else if (press) {
        onPageKey(event.key());
      }
    }
    keyCame = true;
  }

  private void onMenuKey(OpenMenu open, KeyEvent event) {
    if (open.handle(event, lcd.clock().now())) {
      restartMarquees();
    }
    if (open.isLeft()) {
      closeMenu();
    }
  }

  private void onPageKey(Key key) {
    Menu given = settings.menu();
    if (key != Key.SELECT) {
      pages.turn(key == Key.DOWN || key == Key.RIGHT || key == Key.CLOCKWISE ? 1 : -1);
    } else if (given != null) {
      menu = new OpenMenu(given, actions, watchdog, warnings, () -> {});
      restartMarquees();
    }
  }

  // Asking a menu's getters costs far less than drawing, so an unchanged menu is not drawn. Every
  // so often it is drawn anyway, because only a drawing notices that the display has been closed.
  private void poll() {
    if (notice == null && menu != null && pollsToSkip > 0 && !menu.isStale()) {
      pollsToSkip--;
      backlight.followApplication();
      queue.changedNothing();
    }
  }

  private void redraw() {
    pollsToSkip = 0;
    if (closed) {
      stop();
      return;
    }
    Menu given = settings.menu();
    if (menu == null && given != null && pages.size() == 0) {
      menu = new OpenMenu(given, actions, watchdog, warnings, null);
    }
    boolean empty = notice == null && menu == null && pages.size() == 0;
    try {
      if (!empty || hasDrawn) {
        hasDrawn = !empty;
        lcd.draw(this::draw);
        pollsToSkip = MOST_SKIPPED_POLLS;
      }
    } catch (LcdException away) {
      // The display remembers the frame, and the next redraw tries the module again.
    }
    setTimers(empty);
  }

  // After the drawing, so that a key does not wait for a timer to start.
  private void setTimers(boolean empty) {
    backlight.followApplication();
    if (keyCame) {
      keyCame = false;
      wake();
      menuTimer.once(menu == null ? Duration.ZERO : settings.menuTimeout());
    }
    if (notice != null || menu != null || pages.size() < 2) {
      turnTimer.stop();
    } else if (!turnTimer.isRunning()) {
      Duration given = givenPageTime();
      turnTimer.once(given == null ? USUAL_PAGE_TIME : given);
      extraSeconds = 0;
    }
    if (scrolls && !empty) {
      scrollTimer.keepRepeating(settings.scroll());
    } else {
      scrollTimer.stop();
    }
    // With nothing to ask of the display, the timer would not notice when that is closed.
    if (empty && !backlight.isIdle()) {
      refreshTimer.stop();
    } else {
      refreshTimer.keepRepeating(settings.refresh());
    }
  }

  private void draw(Frame frame) {
    if (notice != null && !tryToDraw(frame, notice, "A notice failed")) {
      endNotice();
    }
    OpenMenu open = menu;
    if (notice == null && open != null) {
      scrolls = marquees.draw(frame, tick, whole -> open.draw(whole, tick));
    } else if (notice == null) {
      drawPage(frame);
    }
    if (closed) {
      throw new CancellationException(); // The screen may have a new owner by now.
    }
  }

  private void drawPage(Frame frame) {
    for (int tries = 0; tries < pages.size(); tries++) {
      if (tryToDraw(frame, pages.current().drawing(), "A page failed, and is skipped")) {
        return;
      }
      pages.skip();
    }
    if (pages.size() > 0) {
      // Every page failed. Leaving the old text would look as if all were well.
      Menu given = settings.menu();
      frame.textCentered(given == null ? Word.FAILED.english() : given.word(Word.FAILED));
    }
  }

  private boolean tryToDraw(Frame frame, Consumer<Frame> drawing, String failure) {
    try {
      scrolls = marquees.draw(frame, tick, all -> watchdog.run(drawing, () -> drawing.accept(all)));
      return true;
    } catch (Watchdog.Failure e) {
      warnings.warn(failure, e.reason);
      frame.clear();
      scrolls = false;
      return false;
    }
  }

  void close() {
    closed = true;
    refresh();
    queue.finish(CLOSING_TIME);
  }

  private void stop() {
    closed = true;
    List.of(turnTimer, refreshTimer, scrollTimer, noticeTimer).forEach(Timer::stop);
    if (keys != null) {
      keys.close();
      keys = null;
    }
    try {
      backlight.wake();
    } catch (IllegalStateException displayClosed) {
      // It is too late to restore the backlight.
    }
    closeMenu();
  }
}
