package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.state.State;
import dev.lcd4j.cli.state.StateFiles;
import dev.lcd4j.font.Glyph;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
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
  private final DisplayOptions options;
  private final StopHook onSignal;
  private @Nullable Display display;
  private @Nullable StateFiles files;
  private State state = State.UNKNOWN;
  private boolean draws;
  private boolean started;
  private boolean closed;

  /** Checks the options; nothing is claimed or written yet. */
  Run(LcdCommand lcd, Pace pace) {
    this.lcd = lcd;
    options = lcd.options.forDisplay(pace != Pace.ONCE);
    connection = Connection.of(lcd.options, lcd.environment, pace);
    onSignal = new StopHook(this::stop, lcd.environment);
  }

  static Run brief(LcdCommand lcd) {
    return new Run(lcd, Pace.ONCE);
  }

  Connection connection() {
    return connection;
  }

  /** Opens the display to draw on, with the user's glyphs. */
  Display open(Keep keep) throws IOException {
    // First, so that a bad file leaves the screen as it is.
    Map<String, Glyph> glyphs = lcd.options.glyphs();
    Display opened = openToDraw(keep);
    glyphs.forEach(opened::defineGlyph);
    return opened;
  }

  private synchronized Display openToDraw(Keep keep) throws IOException {
    DisplayOptions kept = keep == Keep.NOTHING ? options : options.keepScreen();
    boolean keepsLight = keep == Keep.TEXT_AND_LIGHT;
    Display opened = hold(keepsLight ? kept.keepBacklight() : lcd.options.withLight(kept));
    draws = true;
    if (keep != Keep.NOTHING && !state.snapshot().isEmpty()) {
      opened.recall(state.snapshot());
    }
    if (!keepsLight) {
      state = state.withColour(lcd.options.light());
    }
    remember(state.withSnapshot("")); // If this run is killed, the next must not recall old text.
    return opened;
  }

  /**
   * Changes the light, and nothing else.
   *
   * @param colour black for off, or null for the colour that it last had
   */
  synchronized void light(@Nullable Colour colour) throws IOException {
    DisplayOptions kept = options.keepScreen();
    Display opened = hold(colour == null ? kept.keepBacklight() : kept.backlightColour(colour));
    if (colour != null) {
      remember(state.withColour(colour));
      return;
    }
    try {
      opened.setBacklightColour(state.colour());
    } catch (UnsupportedOperationException e) {
      opened.setBacklight(true); // That colour was of a display that was here before.
    }
  }

  private Display hold(DisplayOptions how) throws IOException {
    connection.requireAccepts(how);
    Display opened = Display.open(lcd.options.model(), start(), how);
    display = opened;
    files = connection.stateFiles().orElse(null);
    state = files == null ? state : files.load();
    return opened;
  }

  private void remember(State changed) {
    state = changed;
    if (files != null) {
      files.save(state);
    }
  }

  /** Does bounded work on the bus, which a signal waits for. What it leaves there is not known. */
  synchronized <T> T useBus(Function<Bus, T> work) throws IOException {
    T result = work.apply(start());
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
      if (held != null && draws && files != null) {
        remember(state.withSnapshot(held.snapshot()));
      }
    }
    if (started) {
      connection.finish(display != null);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      finish();
    } finally {
      if (!onSignal.cancel()) {
        lcd.stopping = true;
      }
    }
  }
}
