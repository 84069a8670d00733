package dev.lcd4j.cli.command;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.PageReader;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.options.Syntax;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.internal.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Shows rows of text, still or scrolling. */
final class ShowCommand implements Callable<Integer> {
  private static final String LOOKS_LIKE_AN_OPTION = "--[a-zA-Z][\\w-]*(=.*)?";
  private static final Duration STEP = Duration.ofMillis(300);

  private final LcdCommand lcd;
  private List<String> rows = List.of();
  private @Nullable Path file;
  private @Nullable Integer firstRow;
  private boolean scroll;
  private @Nullable Double seconds;

  ShowCommand(LcdCommand lcd) {
    this.lcd = lcd;
  }

  CommandSpec spec() {
    Syntax syntax =
        Syntax.of(this, "show", "Shows one argument per row, or else a file or standard input.");
    syntax.parameter(
        "ROW",
        String[].class,
        given -> rows = List.of(given),
        "The rows. Put -- before one that looks like an option.");
    syntax.value(
        "--file FILE", Path.class, given -> file = given, "Show the first lines of this file.");
    syntax.value(
        "--row N",
        Integer.class,
        given -> firstRow = given,
        "Change only the rows from this one on, and leave the light. The top is 0.");
    syntax.flag(
        "--scroll",
        given -> scroll = given,
        "Scroll each row that is too long, until it is stopped.");
    syntax.value(
        "--seconds N", Double.class, given -> seconds = given, "Stop scrolling after this long.");
    return syntax.command();
  }

  @Override
  public Integer call() throws IOException {
    refuseMistypedOptions();
    if (file != null && !rows.isEmpty()) {
      throw new IllegalArgumentException("Give rows or --file, not both.");
    } else if (seconds != null && !scroll) {
      throw new IllegalArgumentException("--seconds needs --scroll.");
    }
    int room = room(lcd.options.model());
    Duration length = Options.length(seconds);
    try (Run run = new Run(lcd, scroll ? Pace.ANIMATED : Pace.ONCE)) {
      // Read first, so that bad input leaves the glass as it is.
      List<String> lines = lines(room);
      Display display =
          run.open(firstRow == null || namesLight() ? Keep.TEXT : Keep.TEXT_AND_LIGHT);
      if (scroll) {
        display.animateOver(STEP, (frame, tick) -> draw(frame, lines, tick));
        run.connection().await(length);
      } else {
        display.drawOver(frame -> draw(frame, lines, 0));
      }
    }
    return LcdCommand.DONE;
  }

  /** Returns how many rows there are from the first on, and refuses more. */
  private int room(Model model) {
    int first = firstRow == null ? 0 : firstRow;
    if (first < 0 || first >= model.rows()) {
      throw new IllegalArgumentException(
          "The %s has no row %d. Give --row from 0 to %d, or the right --model."
              .formatted(model, first, model.rows() - 1));
    } else if (first + rows.size() > model.rows()) {
      throw new IllegalArgumentException(
          "%d rows%s run off the glass: the %s has %d. Put quotes round a row, or give the right --model."
              .formatted(rows.size(), first > 0 ? " from row " + first : "", model, model.rows()));
    }
    return model.rows() - first;
  }

  private List<String> lines(int room) throws IOException {
    if (rows.isEmpty()) {
      // Blank lines at the end must not blank another script's rows.
      return Lines.of(room, PageReader.withoutBlankEnd(UserFiles.page(file, lcd.environment)));
    }
    // With --row, a line end in an argument must not spill into another script's row.
    return firstRow == null ? Lines.of(room, rows.toArray(new String[0])) : rows;
  }

  // An option file's light is every script's, and would undo "backlight off".
  private boolean namesLight() {
    return lcd.typed.stream().anyMatch(arg -> arg.matches("--(colou?r|backlight-off)(=.*)?"));
  }

  private void draw(Frame frame, List<String> lines, long tick) {
    Frame area = firstRow == null ? frame : frame.at(firstRow, 0).height(lines.size());
    area.clear();
    for (int row = 0; row < lines.size(); row++) {
      if (scroll) {
        area.row(row).marquee(lines.get(row), tick);
      } else {
        area.row(row).text(lines.get(row));
      }
    }
  }

  // The parser lets anything through as a row, for the sake of "-5°C".
  private void refuseMistypedOptions() {
    for (String row : rows) {
      if (row.startsWith("--") && row.matches(LOOKS_LIKE_AN_OPTION) && lcd.typed.contains(row)) {
        CommandLine show = lcd.spec.subcommands().getOrDefault("show", lcd.spec.commandLine());
        throw new ParameterException(
            show, Suggestions.forUnmatched(row, "show") + " If it is a row, put -- before it.");
      }
    }
  }
}
