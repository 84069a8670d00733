package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.handover.BacklightChange;
import dev.lcd4j.cli.handover.Change;
import dev.lcd4j.cli.handover.Receiver;
import dev.lcd4j.cli.handover.SharedScreen;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.input.Program;
import dev.lcd4j.cli.state.State;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.pages.Pages;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One use of the module, which ends tidily whether the command returns, fails or is signalled. */
final class Run implements AutoCloseable {
  /** What stays as it was found, until the command changes it. */
  enum Keep {
    NOTHING,
    TEXT,
    TEXT_AND_LIGHT
  }

  private final LcdCommand lcd;
  private final Connection connection;
  private final Sharing sharing;
  private final DisplayOptions options;
  private final @Nullable Outages outages;
  private final StopHook onSignal;
  private volatile @Nullable Display display;
  private @Nullable SharedScreen screen;
  private @Nullable Receiver receiver;
  private @Nullable Program program;
  private @Nullable StateFiles files;
  private State state = State.UNKNOWN;
  private boolean draws;
  private boolean started;
  private boolean closed;

  /** Checks the options; nothing is claimed or written yet. */
  Run(LcdCommand lcd, Pace pace) {
    this(lcd, pace, lcd.environment);
  }

  /** Makes one whose simulator shows its screen in another environment than the command's. */
  Run(LcdCommand lcd, Pace pace, Environment environment) {
    this.lcd = lcd;
    DisplayOptions given = lcd.options.forDisplay(pace != Pace.ONCE);
    outages = pace == Pace.ONCE ? null : new Outages(lcd);
    // A command that ends at once reads no keys, so it leaves their pins alone.
    options =
        outages == null ? given.keys(KeyPins.NONE) : given.tolerateFaults().onHealthChange(outages);
    connection = Connection.of(lcd.options, environment, pace);
    sharing = new Sharing(connection);
    onSignal = new StopHook(this::stop, lcd.environment);
  }

  static Run brief(LcdCommand lcd) {
    return new Run(lcd, Pace.ONCE);
  }

  Connection connection() {
    return connection;
  }

  /** Hands a change to the command that has the display, or with none makes it alone. */
  void handOver(Change change, Sharing.Alone otherwise) throws IOException {
    sharing.handOver(change, otherwise);
  }

  /** Returns what the options ask of the backlight when a command draws. */
  BacklightChange givenBacklight() {
    return new BacklightChange(
        !lcd.options.has(Option.BACKLIGHT_OFF), lcd.options.colour().orElse(null), 0);
  }

  /** Opens the display to draw on, with the user's glyphs. Other runs cannot change it. */
  Display open(Keep keep) throws IOException {
    // First, so that a bad file leaves the screen as it is.
    Map<String, Glyph> glyphs = lcd.options.glyphs();
    synchronized (this) {
      Display opened = openToDraw(keep, glyphs);
      if (outages != null) {
        // It takes no changes, but its socket tells other runs who has the display.
        receiver = sharing.listen(lcd.commandName(), change -> false).orElse(null);
      }
      return opened;
    }
  }

  /**
   * Opens the display for pages, over which other runs can lay their changes.
   *
   * @param refresh how often the pages are drawn again; zero if they do not change by themselves
   */
  SharedScreen share(Keep keep, Duration refresh) throws IOException {
    return share(keep, refresh, settings -> settings);
  }

  /** As {@link #share(Keep, Duration)}, with more settings for the pages. */
  SharedScreen share(Keep keep, Duration refresh, UnaryOperator<Pages.Builder> more)
      throws IOException {
    Duration step = lcd.options.scrollStep();
    // An option file's --idle is for the commands that look after the backlight.
    boolean idles = keep != Keep.TEXT_AND_LIGHT || lcd.wasTyped("--idle");
    Duration idle = idles ? lcd.options.idle() : Duration.ZERO;
    Map<String, Glyph> glyphs = lcd.options.glyphs();
    synchronized (this) {
      Display opened = openToDraw(keep, glyphs);
      if (!idle.isZero() && !opened.canSwitchBacklight()) {
        throw new IllegalArgumentException(
            "--idle needs a backlight that can be switched. Give its pin with --backlight N, or leave --idle out.");
      }
      Pages.Builder settings = more.apply(Pages.on(opened).refreshEvery(refresh).scrollEvery(step));
      lcd.options.pageTime().ifPresent(settings::turnEvery);
      SharedScreen shared =
          new SharedScreen(opened, settings.backlightOffAfter(idle), state.light());
      screen = shared;
      receiver = sharing.listen(lcd.commandName(), change -> take(change, shared)).orElse(null);
      return shared;
    }
  }

  // The backlight is noted at once, so that the next run knows it even if this one is killed.
  private boolean take(Change change, SharedScreen shared) {
    boolean taken = shared.apply(change);
    synchronized (this) {
      if (!closed && !shared.light().equals(state.light())) {
        remember(state.withBacklight(shared.light()));
      }
    }
    return taken;
  }

  /** Stops a program when this run ends. */
  synchronized Program own(Program given) {
    program = given;
    return given;
  }

  private Display openToDraw(Keep keep, Map<String, Glyph> glyphs) throws IOException {
    BacklightChange light = keep == Keep.TEXT_AND_LIGHT ? null : givenBacklight();
    Display opened = claim(keep == Keep.NOTHING ? options : options.keepScreen(), light);
    draws = true;
    if (keep != Keep.NOTHING && !state.snapshot().isEmpty()) {
      opened.recall(state.snapshot());
    }
    if (light != null) {
      if (!state.light().isPlain() && opened.canSwitchBacklight()) {
        light.applyTo(opened, state.light());
      }
      state = state.withBacklight(light.after(state.light()));
    }
    remember(state.withSnapshot("")); // If this run is killed, the next must not recall old text.
    glyphs.forEach(opened::defineGlyph);
    return opened;
  }

  /** Changes the backlight, and nothing else. */
  synchronized void light(BacklightChange change) throws IOException {
    boolean isComplete = !change.on() || change.colour() != null;
    Display opened = claim(options.keepScreen(), isComplete ? change : null);
    change.applyTo(opened, state.light());
    remember(state.withBacklight(change.after(state.light())));
  }

  private Display claim(DisplayOptions base, @Nullable BacklightChange light) throws IOException {
    files = connection.stateFiles().orElse(null);
    DisplayOptions how = light == null ? base.keepBacklight() : startingWith(base, light);
    connection.requireAccepts(how);
    Display opened;
    try {
      opened = Display.open(lcd.options.model(), start(), how);
    } catch (LcdException e) {
      throw sharing.namingHolder(e);
    }
    display = opened;
    if (outages != null) {
      outages.requireAtStart(opened);
    }
    state = files == null ? state : files.load();
    return opened;
  }

  private DisplayOptions startingWith(DisplayOptions base, BacklightChange light) {
    // A colour or brightness of an earlier run follows once the display is held. Until then the
    // backlight must not flash white.
    if (light.on() && files != null && !files.load().light().isPlain()) {
      return base.keepBacklight();
    }
    Colour colour = light.colour();
    DisplayOptions coloured = colour == null ? base : base.backlightColour(colour);
    return light.on() ? coloured : coloured.backlightOff();
  }

  private void remember(State changed) {
    state = changed;
    if (files != null) {
      files.save(state);
    }
  }

  /**
   * Does a short job on the bus, which a signal does not interrupt. The saved text is then
   * forgotten.
   */
  synchronized <T> T useBus(Function<Bus, T> work) throws IOException {
    T result;
    try {
      result = work.apply(start());
    } catch (LcdException e) {
      throw sharing.namingHolder(e);
    }
    connection.stateFiles().ifPresent(saved -> saved.save(saved.load().withSnapshot("")));
    return result;
  }

  private Bus start() throws IOException {
    if (closed) {
      throw new IllegalStateException("The command is stopping.");
    }
    connection.start();
    started = true;
    lcd.used = connection;
    return connection.bus();
  }

  private void stop() {
    lcd.stopping = true;
    try {
      finish();
    } catch (IOException | RuntimeException e) {
      lcd.report(e);
    }
  }

  private synchronized void finish() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (Display held = display) {
      stopSharing();
      if (held != null && draws && files != null) {
        remember(state.withSnapshot(held.snapshot()));
      }
    }
    if (started) {
      connection.finish(display != null);
    }
  }

  private void stopSharing() {
    if (receiver != null) {
      receiver.close();
    }
    if (screen != null) {
      screen.close();
      state = state.withBacklight(screen.light());
    }
    if (program != null) {
      program.close();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Display held = display;
      if (outages != null && held != null && !lcd.stopping) {
        outages.requireAtEnd(held, connection);
      }
    } finally {
      try {
        finish();
      } finally {
        if (!onSignal.cancel()) {
          lcd.stopping = true;
        }
      }
    }
  }
}
