package dev.lcd4j.cli.command;

import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.Input;
import dev.lcd4j.cli.input.PageReader;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows pages as they come, or a file's pages in turn. */
final class FramesCommand extends Subcommand {
  private @Nullable Path file;
  private boolean scroll;
  private @Nullable Double seconds;

  FramesCommand(LcdCommand lcd) {
    super(
        lcd,
        "frames",
        "Shows each page of standard input, without flicker.",
        "A form feed ends a page, and so does what \"clear\" prints.");
    syntax.value(
        "--file FILE", Path.class, given -> file = given, "Reads this file or named pipe instead.");
    syntax.flag("--scroll", given -> scroll = given, "Scrolls each row that is too long.");
    syntax.value(
        "--seconds N",
        Double.class,
        given -> seconds = given,
        "Goes on scrolling or turning pages for this long after the input has ended.");
  }

  @Override
  public Integer call() throws IOException {
    Duration length = Options.length(seconds);
    boolean isStream =
        file == null
            ? !lcd.environment.inputIsFile()
            : Files.exists(file) && !Files.isRegularFile(file);
    if (lcd.options.pageTime().isPresent() && !isStream) {
      turnPages(length);
    } else if (lcd.wasTyped("--page-seconds")) {
      throw new IllegalArgumentException(
          "--page-seconds turns the pages of an ordinary file. Give one with --file, or use"
              + " \"lcd watch\" for a program.");
    } else {
      follow(seconds == null ? Duration.ZERO : length);
    }
    return LcdCommand.DONE;
  }

  private void turnPages(Duration length) throws IOException {
    try (Run run = new Run(lcd, Pace.ANIMATED);
        Reader in = UserFiles.openOrStandardInput(file, lcd.environment)) {
      List<List<String>> pages = reader(in).all();
      open(run).show(pages);
      run.connection().await(length);
    }
  }

  private void follow(Duration afterEnd) throws IOException {
    try (Run run = new Run(lcd, Pace.STREAMED);
        Input input = Input.open(file, lcd.environment)) {
      TextPages screen = open(run);
      for (Reader in = input.next(); in != null; in = input.next()) {
        reader(in).follow(page -> screen.show(List.of(page)));
      }
      run.connection().await(afterEnd);
    }
  }

  private TextPages open(Run run) throws IOException {
    return new TextPages(run.share(Run.Keep.NOTHING, Duration.ZERO), lcd.options, scroll);
  }

  private PageReader reader(Reader in) {
    return new PageReader(in, lcd.options.model().rows(), lcd.environment.clock());
  }
}
