package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.handover.BacklightChange;
import dev.lcd4j.cli.handover.Change;
import dev.lcd4j.cli.handover.SharedScreen;
import dev.lcd4j.cli.handover.Text;
import dev.lcd4j.cli.input.PageReader;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.internal.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Shows rows of text, still or scrolling, for good or as a notice. */
final class ShowCommand extends Subcommand {
  private static final String LOOKS_LIKE_AN_OPTION = "--[a-zA-Z][\\w-]*(=.*)?";

  private List<String> rows = List.of();
  private @Nullable Path file;
  private @Nullable Integer firstRow;
  private boolean scroll;
  private @Nullable Double seconds;
  private Duration noticeTime = Duration.ZERO;
  private Text.@Nullable Align align;
  private boolean big;

  ShowCommand(LcdCommand lcd) {
    super(lcd, "show", "Shows one argument per row, or else a file or standard input.");
    syntax.parameter(
        "ROW",
        String[].class,
        given -> rows = List.of(given),
        "The rows. Put -- before one that looks like an option.");
    syntax.value(
        "--file FILE", Path.class, given -> file = given, "Shows the first lines of this file.");
    syntax.value(
        "--row N",
        Integer.class,
        given -> firstRow = given,
        "Changes only the rows from this one on, and not the backlight. The top row is 0.");
    syntax.value(
        "--for SECONDS",
        Double.class,
        given -> noticeTime = Options.someSeconds("--for", given),
        "Shows a notice for this long. The screen is then as it was before.");
    syntax.value(
        "--align WHERE",
        String.class,
        given -> align = alignment(given),
        "Puts each row at the left, in the centre or at the right.");
    syntax.flag(
        "--big",
        given -> big = given,
        "Shows the first argument in big digits, on the rows that the others leave.");
    syntax.flag(
        "--scroll",
        given -> scroll = given,
        "Scrolls each row that is too long, until it is stopped.");
    syntax.value(
        "--seconds N", Double.class, given -> seconds = given, "Stops scrolling after this long.");
  }

  @Override
  public Integer call() throws IOException {
    refuseMistypedOptions();
    settleClashes();
    int room = room(lcd.options.model());
    Duration length = Options.length(seconds);
    boolean isNotice = !noticeTime.isZero();
    try (Run run = new Run(lcd, scroll || isNotice ? Pace.ANIMATED : Pace.ONCE)) {
      // Read first, so that bad input leaves the screen as it is.
      Text text = text(room);
      Keep keep = firstRow == null || lcd.namesLight() ? Keep.TEXT : Keep.TEXT_AND_LIGHT;
      if (isNotice) {
        Change notice = change(text, run);
        run.handOver(notice, () -> notice(notice, run));
      } else if (scroll) {
        SharedScreen screen = run.share(keep, Duration.ZERO);
        Scroller scroller = new Scroller(screen.clock(), lcd.options.scrollStep(), Duration.ZERO);
        screen.show(List.of(frame -> text.draw(frame, scroller)));
        run.connection().await(length);
      } else if (firstRow != null) {
        run.handOver(change(text, run), () -> run.open(keep).drawOver(text::draw));
      } else {
        run.open(keep).drawOver(text::draw);
      }
    }
    return LcdCommand.DONE;
  }

  /** Refuses options that were typed and exclude each other. Those from a file give way. */
  private void settleClashes() {
    if (!rows.isEmpty() && lcd.wasTyped("--file")) {
      throw new IllegalArgumentException("Give rows or --file, not both.");
    } else if (lcd.wasTyped("--seconds") && lcd.wasTyped("--for")) {
      throw new IllegalArgumentException("Give --for or --seconds, not both.");
    } else if (lcd.wasTyped("--seconds")) {
      noticeTime = Duration.ZERO;
    }
    // A shared option file's --scroll must not keep every cron job running for good.
    scroll &= firstRow == null || !noticeTime.isZero() || lcd.wasTyped("--scroll");
    if (lcd.wasTyped("--seconds") && !scroll) {
      throw new IllegalArgumentException("--seconds needs --scroll. For a notice, give --for.");
    }
  }

  private Change change(Text text, Run run) throws IOException {
    BacklightChange light = lcd.namesLight() ? run.givenBacklight() : null;
    return new Change(text, lcd.options.glyphs(), scroll, noticeTime, light);
  }

  // With no command running, this one has the display meanwhile, and takes other runs' changes.
  private void notice(Change notice, Run run) throws IOException {
    SharedScreen screen = run.share(Keep.TEXT_AND_LIGHT, Duration.ZERO);
    screen.apply(notice);
    long end = screen.noticesEnd();
    run.connection().await(notice.time());
    // Another run's notice may outlast this one.
    while (screen.noticesEnd() > end) {
      long more = screen.noticesEnd() - end;
      end += more;
      run.connection().await(Duration.ofNanos(more));
    }
  }

  private Text text(int room) throws IOException {
    List<String> lines = lines(room);
    int height = firstRow == null || big ? room : lines.size();
    Text.Align usual = big ? Text.Align.CENTRE : Text.Align.LEFT;
    return new Text(
        firstRow == null ? 0 : firstRow, height, lines, align == null ? usual : align, big);
  }

  private static Text.Align alignment(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "left" -> Text.Align.LEFT;
      case "centre", "center" -> Text.Align.CENTRE;
      case "right" -> Text.Align.RIGHT;
      default ->
          throw new IllegalArgumentException(
              "--align takes left, centre or right, not \"" + word + "\".");
    };
  }

  /** Returns how many rows there are from one on, and refuses one that the module lacks. */
  static int rowsFrom(int first, Model model) {
    if (first < 0 || first >= model.rows()) {
      throw new IllegalArgumentException(
          "The %s has no row %d. Give --row from 0 to %d, or the right --model."
              .formatted(model, first, model.rows() - 1));
    }
    return model.rows() - first;
  }

  private int room(Model model) {
    int first = firstRow == null ? 0 : firstRow;
    int room = rowsFrom(first, model);
    if (rows.size() > room) {
      throw new IllegalArgumentException(
          "%d rows%s do not fit on the screen: the %s has %d. Put quotes round a row, or give the right --model."
              .formatted(rows.size(), first > 0 ? " from row " + first : "", model, model.rows()));
    }
    return room;
  }

  private List<String> lines(int room) throws IOException {
    if (rows.isEmpty()) {
      // Blank lines at the end must not blank another script's rows.
      return Lines.of(room, PageReader.withoutBlankEnd(UserFiles.page(file, lcd.environment)));
    }
    // With --row, a line end in an argument must not spill into another script's row.
    return firstRow == null ? Lines.of(room, rows.toArray(new String[0])) : rows;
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
