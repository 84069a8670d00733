package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.handover.SharedScreen;
import dev.lcd4j.cli.input.Input;
import dev.lcd4j.internal.text.CellGrid;
import dev.lcd4j.internal.text.Grids;
import dev.lcd4j.internal.text.TerminalEmulator;
import dev.lcd4j.internal.text.TextCursor;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a stream like a terminal. */
final class TailCommand extends Subcommand {
  private static final int MOST_PER_SCREEN = 1 << 18;

  private @Nullable Path file;
  private boolean clips;

  TailCommand(LcdCommand lcd) {
    super(lcd, "tail", "Shows standard input like a terminal: it wraps and scrolls.");
    syntax.value(
        "--file FILE", Path.class, given -> file = given, "Reads this file or named pipe instead.");
    syntax.flag("--no-wrap", given -> clips = given, "Clips long lines.");
  }

  @Override
  public Integer call() throws IOException {
    boolean saved = file == null ? lcd.environment.inputIsFile() : Files.isRegularFile(file);
    try (Run run = new Run(lcd, Pace.STREAMED);
        Input input = Input.open(file, lcd.environment)) {
      Consumer<String> terminal = terminalOn(run.share(Keep.NOTHING, Duration.ZERO));
      for (Reader in = input.next(); in != null; in = input.next()) {
        copy(in, terminal, saved);
      }
    }
    return LcdCommand.DONE;
  }

  // It has cells of its own, so that it goes on under other runs' rows and does not scroll them.
  private Consumer<String> terminalOn(SharedScreen screen) {
    Model model = lcd.options.model();
    CellGrid cells = new CellGrid(model.rows(), model.columns(), model.rom());
    cells.clear();
    TerminalEmulator terminal = new TerminalEmulator(new TextCursor(cells), clips);
    return text -> {
      terminal.type(text);
      CellGrid typed = cells.copy();
      screen.show(List.of(frame -> Grids.behind(frame).overlay(typed)));
    };
  }

  private static void copy(Reader in, Consumer<String> terminal, boolean saved) throws IOException {
    char[] buffer = new char[MOST_PER_SCREEN];
    String text = waiting(in, buffer);
    // In a stream, a lone CR rewrites the row. A file with no LF at all has CR for its line ends,
    // unless it was written for a terminal.
    boolean crEndsLines =
        saved && text.contains("\r") && !text.contains("\n") && !text.contains("\033[");
    for (; !text.isEmpty(); text = waiting(in, buffer)) {
      terminal.accept(crEndsLines ? text.replace('\r', '\n') : text);
    }
  }

  /** Takes all the input that is waiting, so that screens which are out of date are never sent. */
  private static String waiting(Reader in, char[] buffer) throws IOException {
    int length = 0;
    do {
      int count = in.read(buffer, length, buffer.length - length);
      if (count < 0) {
        break;
      }
      length += count;
    } while (length < buffer.length && in.ready());
    return new String(buffer, 0, length);
  }
}
