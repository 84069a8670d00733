package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.input.PageReader;
import dev.lcd4j.cli.input.Program;
import dev.lcd4j.cli.options.Options;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a program now and then, and shows its output. */
final class WatchCommand extends Subcommand {
  private static final Duration LEAST_TIMEOUT = Duration.ofSeconds(10);
  private static final double LEAST_INTERVAL = 0.1;

  private List<String> command = List.of();
  private Duration interval = Duration.ofSeconds(2);
  private @Nullable Duration timeout;
  private @Nullable Double seconds;
  private boolean scroll = true;
  private boolean hasRun;
  private String lastFailure = "";

  WatchCommand(LcdCommand lcd) {
    super(
        lcd,
        "watch",
        "Runs a program now and then, and shows its output.",
        "A form feed starts a new page. No shell is used, and all that follows the"
            + " program's name belongs to the program.");
    syntax.parameter(
        "PROGRAM",
        String[].class,
        given -> command = List.of(given),
        "The program and its arguments.");
    syntax.value(
        "-n --interval SECONDS",
        Double.class,
        given ->
            interval =
                Options.seconds("--interval", given < 0 ? given : Math.max(given, LEAST_INTERVAL)),
        "Starts a run this often. The default is 2.");
    syntax.value(
        "--timeout SECONDS",
        Double.class,
        given -> timeout = Options.someSeconds("--timeout", given),
        "Stops a run that takes longer. The default is the interval, but at least 10.");
    syntax.flag(
        "--scroll", given -> scroll = given, "Scrolls long rows, unless you give --scroll=false.");
    syntax.value("--seconds N", Double.class, given -> seconds = given, "Ends after this long.");
    syntax.command().parser().stopAtPositional(true);
  }

  @Override
  public Integer call() throws IOException {
    if (command.isEmpty()) {
      throw new IllegalArgumentException(
          "Give a program to run, as in: lcd watch -n 5 ./status.sh");
    }
    Duration limit =
        Objects.requireNonNullElse(
            timeout, interval.compareTo(LEAST_TIMEOUT) > 0 ? interval : LEAST_TIMEOUT);
    Duration length = Options.length(seconds);
    Model model = lcd.options.model();
    Map<String, String> size = Map.of("LINES", "" + model.rows(), "COLUMNS", "" + model.columns());
    Clock clock = lcd.environment.clock();
    try (Run run = new Run(lcd, Pace.STREAMED)) {
      Program program = run.own(new Program(command, size, limit));
      TextPages screen =
          new TextPages(run.share(Run.Keep.TEXT, Duration.ZERO), lcd.options, scroll);
      long due = clock.now();
      long end = due + length.toNanos();
      do {
        screen.show(pages(runOnce(program), run));
        // A late run is not made up for.
        due = Math.max(due + interval.toNanos(), clock.now());
        run.connection().await(Duration.ofNanos(Math.max(0, Math.min(due, end) - clock.now())));
      } while (due <= end);
    }
    return LcdCommand.DONE;
  }

  private Program.Result runOnce(Program program) {
    try {
      Program.Result result = program.run();
      hasRun = true;
      return result;
    } catch (IOException e) {
      String reason = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      reason = reason.replaceFirst("(?i)^.*error[=:] ?\\d+,? \\(?([^)]*).*", "$1");
      if (hasRun) { // Someone may be editing it.
        return new Program.Result(Reader.nullReader(), "Cannot run", "cannot run: " + reason + ".");
      }
      throw new IllegalArgumentException(
          "Cannot run \"%s\": %s. %s".formatted(command.get(0), reason, advice()), e);
    }
  }

  private String advice() {
    String name = command.get(0);
    File file = new File(name);
    if (name.contains("/") && file.isFile() && file.canExecute()) {
      return "Check the #! line at its top, and that it does not have Windows line ends.";
    }
    return name.contains(" ")
        ? "No shell is used, so give a shell's command as: lcd watch sh -c 'COMMAND'"
        : "A script needs its path, as in ./status.sh, and \"chmod +x\".";
  }

  private List<List<String>> pages(Program.Result result, Run run) {
    int rows = lcd.options.model().rows();
    List<List<String>> pages = List.of();
    try {
      pages = new PageReader(result.output(), rows, lcd.environment.clock()).all();
      report(result.failure(), result.report(), run);
    } catch (IOException e) {
      report("Too much output", "printed too much. " + e.getMessage(), run);
    }
    if (!pages.isEmpty()) {
      return pages;
    }
    // An old value would look as if all were well.
    String name = command.get(0).substring(command.get(0).lastIndexOf('/') + 1);
    List<String> failure = rows == 1 ? List.of(lastFailure) : List.of(name, lastFailure);
    return List.of(lastFailure.isEmpty() ? List.of() : failure);
  }

  // The same failure in every run would fill the log.
  private void report(String failure, String sentence, Run run) {
    if (!failure.isEmpty() && !failure.equals(lastFailure) && !lcd.stopping) {
      run.connection().printAside(() -> lcd.say(command.get(0) + " " + sentence));
    }
    lastFailure = failure;
  }
}
