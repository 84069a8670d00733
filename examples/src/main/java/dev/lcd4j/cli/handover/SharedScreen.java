package dev.lcd4j.cli.handover;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.state.BacklightState;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.internal.screen.Snapshot;
import dev.lcd4j.internal.text.CellGrid;
import dev.lcd4j.internal.text.Grids;
import dev.lcd4j.keys.Keys;
import dev.lcd4j.pages.Pages;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The screen of a command that keeps running. From the bottom up it shows what the command found
 * there, the command's own pages, the rows that other runs have handed over, and their notices.
 */
public final class SharedScreen implements AutoCloseable {
  private record Notice(Text text, boolean scrolls, @Nullable BacklightChange light, long end) {}

  private final Display display;
  private final Clock clock;
  private final Pages pages;
  private final Consumer<Frame> withNotices = this::drawWithNotices;

  // Drawings run on any thread and take no lock, so each of these is replaced and never changed.
  private volatile CellGrid found; // What was on the screen when the command started.
  private volatile List<? extends Consumer<Frame>> output = List.of();
  private volatile CellGrid rows; // What other runs have handed over.
  private volatile List<Notice> notices = List.of();
  private volatile int shownPage;
  private volatile @Nullable Thread drawingThread;

  private BacklightState lastingBacklight;
  private BacklightState shownBacklight;
  private Runnable cancelTimer = () -> {};
  private boolean redrawPending;
  private boolean closed;

  /**
   * Takes a display over, and leaves it as it is until there is something to show.
   *
   * @param settings for the pages, of which it has none yet
   * @param light how the backlight is now
   */
  public SharedScreen(Display display, Pages.Builder settings, BacklightState light) {
    this.display = display;
    clock = display.clock();
    lastingBacklight = light;
    shownBacklight = light;
    Model model = display.model();
    rows = new CellGrid(model.rows(), model.columns(), model.rom());
    CellGrid known = rows.copy();
    Snapshot.drawOn(known, display.snapshot(), model.addressMap(), model.features().glyphSlots());
    found = known;
    pages = settings.start();
  }

  /** Returns the pages, to open a menu over them. */
  public Pages pages() {
    return pages;
  }

  public Keys keys() {
    return display.keys();
  }

  public Clock clock() {
    return clock;
  }

  /** Replaces the command's own pages. Each must blank the rows that it uses. */
  public synchronized void show(List<? extends Consumer<Frame>> all) {
    if (closed) {
      throw new IllegalStateException("The command is stopping.");
    }
    output = all;
    showPages();
  }

  private void showPages() {
    drawingThread = null;
    pages.setPages(
        IntStream.range(0, Math.max(1, output.size()))
            .<Consumer<Frame>>mapToObj(page -> frame -> draw(frame, page))
            .toList());
    // If another thread was drawing, the change waits for it, and closing the pages could lose it.
    redrawPending = !Thread.currentThread().equals(drawingThread);
  }

  private void draw(Frame frame, int page) {
    shownPage = page;
    drawingThread = Thread.currentThread();
    CellGrid screen = Grids.behind(frame);
    // Cells that are not known stay transparent, and so keep what another program has put there.
    screen.erase(0, screen.rows());
    screen.overlay(found);
    List<? extends Consumer<Frame>> all = output;
    if (!all.isEmpty()) {
      all.get(page < all.size() ? page : 0).accept(frame);
    }
    screen.overlay(rows);
  }

  private void drawWithNotices(Frame frame) {
    draw(frame, shownPage);
    for (Notice notice : notices) {
      notice.text.draw(frame, notice.scrolls ? Frame::marquee : Frame::text);
    }
  }

  /** Makes another run's change, or throws and makes none of it. Returns false once closed. */
  public synchronized boolean apply(Change change) {
    if (closed) {
      return false;
    }
    Text text = change.text();
    if (text != null) {
      requireFits(text);
    }
    change.glyphs().forEach(display::defineGlyph);
    BacklightChange light = change.light();
    if (light != null) {
      switchBacklight(light, lastingBacklight);
    }
    if (text != null && !change.time().isZero()) {
      addNotice(new Notice(text, change.scrolls(), light, clock.now() + change.time().toNanos()));
    } else {
      keep(text, light);
    }
    return true;
  }

  private void requireFits(Text text) {
    if (text.row() + text.height() > rows.rows()) {
      throw new IllegalArgumentException(
          "The running command has a %s, which has no row %d. Give the same --model to both."
              .formatted(display.model(), text.row() + text.height() - 1));
    }
  }

  private void keep(@Nullable Text text, @Nullable BacklightChange light) {
    if (light != null) {
      lastingBacklight = light.after(lastingBacklight);
      // It overrules the notices' backlight, which must not come back when one of them ends.
      notices = notices.stream().map(n -> new Notice(n.text, n.scrolls, null, n.end)).toList();
    }
    if (text != null) {
      CellGrid blanked = found.copy();
      blanked.frame().at(text.row(), 0).height(text.height()).clear();
      found = blanked;
      CellGrid changed = rows.copy();
      changed.erase(text.row(), text.height());
      if (!text.lines().isEmpty()) {
        text.draw(changed.frame());
      }
      rows = changed;
      showPages();
    }
  }

  private void addNotice(Notice notice) {
    // What is not known cannot be put back, so it will be blank.
    CellGrid opaque = found.copy();
    opaque.frame().at(notice.text.row(), 0).height(notice.text.height()).clear();
    opaque.overlay(found);
    found = opaque;
    List<Notice> all = new ArrayList<>(notices);
    all.removeIf(older -> notice.text.covers(older.text));
    all.add(notice);
    notices = all;
    long left = Math.min(noticesEnd() - clock.now(), Change.LONGEST.toNanos());
    pages.notice(withNotices, Duration.ofMillis(Math.max(1, left / 1_000_000)));
    showPages();
    applyNoticeBacklightAndTimer();
  }

  /** Returns the time on its clock when the last notice ends, if one is showing. */
  public long noticesEnd() {
    return notices.stream().mapToLong(Notice::end).reduce(Long.MIN_VALUE, Math::max);
  }

  private synchronized void endNotices() {
    if (!closed) {
      long now = clock.now();
      notices = notices.stream().filter(notice -> notice.end > now).toList();
      showPages();
      applyNoticeBacklightAndTimer();
    }
  }

  /** Sets the backlight that the notices ask for, and the timer for the first of them to end. */
  private void applyNoticeBacklightAndTimer() {
    BacklightState wanted = lastingBacklight;
    for (Notice notice : notices) {
      wanted = notice.light == null ? wanted : notice.light.after(lastingBacklight);
    }
    if (!wanted.equals(shownBacklight)) {
      switchBacklight(new BacklightChange(wanted.on(), null, 0), wanted);
    }
    cancelTimer.run();
    notices.stream()
        .mapToLong(notice -> Math.max(1, notice.end - clock.now()))
        .min()
        .ifPresent(nanos -> cancelTimer = clock.after(Duration.ofNanos(nanos), this::endNotices));
  }

  private void switchBacklight(BacklightChange change, BacklightState before) {
    change.applyTo(display, before);
    pages.setBacklight(change.on()); // Or a key could wake a backlight that is off for the night.
    shownBacklight = change.after(before);
  }

  /** Returns the backlight as it is without any notice. */
  public synchronized BacklightState light() {
    return lastingBacklight;
  }

  /** Ends the notices. The pages and rows stay on the screen. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    pages.close();
    if (redrawPending || !notices.isEmpty()) {
      notices = List.of();
      display.drawOver(withNotices);
      applyNoticeBacklightAndTimer();
    }
  }
}
