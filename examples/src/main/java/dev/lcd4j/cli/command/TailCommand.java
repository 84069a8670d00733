package dev.lcd4j.cli.command;

import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.Input;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "tail", description = "Shows standard input like a terminal: it wraps and scrolls.")
final class TailCommand implements Callable<Integer> {
  private static final int MOST_PER_SCREEN = 1 << 18;

  @ParentCommand LcdCommand lcd;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read this file or named pipe instead.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    boolean saved = file == null ? lcd.environment.inputIsFile() : Files.isRegularFile(file);
    try (Run run = new Run(lcd, Pace.STREAMED);
        Input input = Input.open(file, lcd.environment)) {
      Writer terminal = run.open(Keep.NOTHING).terminal();
      for (Reader in = input.next(); in != null; in = input.next()) {
        copy(in, terminal, saved);
      }
    }
    return LcdCommand.DONE;
  }

  private static void copy(Reader in, Writer terminal, boolean saved) throws IOException {
    char[] buffer = new char[MOST_PER_SCREEN];
    String text = waiting(in, buffer);
    // In a stream, a lone CR rewrites the row. A file with no LF at all has CR for its line ends,
    // unless it was written for a terminal.
    boolean crEndsLines =
        saved && text.contains("\r") && !text.contains("\n") && !text.contains("\033[");
    for (; !text.isEmpty(); text = waiting(in, buffer)) {
      terminal.write(crEndsLines ? text.replace('\r', '\n') : text);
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
