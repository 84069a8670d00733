package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import dev.lcd4j.cli.input.Pages;
import dev.lcd4j.cli.input.UserFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
    name = "show",
    description = "Shows one argument per row, or else a file or standard input.")
final class ShowCommand implements Callable<Integer> {
  private static final Pattern LOOKS_LIKE_AN_OPTION = Pattern.compile("--[a-zA-Z][\\w-]*(=.*)?");

  @ParentCommand LcdCommand lcd;
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "ROW",
      description = "The rows. Put -- before one that looks like an option.")
  List<String> rows = new ArrayList<>();

  @Option(names = "--file", paramLabel = "FILE", description = "Show the first lines of this file.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    refuseMistypedOptions();
    if (file != null && !rows.isEmpty()) {
      throw new IllegalArgumentException("Give rows or --file, not both.");
    }
    Model model = lcd.options.model();
    if (rows.size() > model.rows()) {
      throw new IllegalArgumentException(
          "%d rows run off the glass: the %s has %d. Put quotes round a row, or give the right --model."
              .formatted(rows.size(), model, model.rows()));
    }
    try (Run run = new Run(lcd, false)) {
      // Read first, so that bad input leaves the glass as it is.
      String[] text = rows.isEmpty() ? Pages.rows(read(), model) : rows.toArray(String[]::new);
      run.open().show(text);
    }
    return LcdCommand.DONE;
  }

  private String read() throws IOException {
    try (Reader in = UserFiles.openOrStandardInput(file, lcd.environment)) {
      return new Pages(in).rest();
    }
  }

  // The parser lets anything through as a row, for the sake of "-5°C".
  private void refuseMistypedOptions() {
    List<String> args = lcd.spec.commandLine().getParseResult().originalArgs();
    List<String> beforeEnd = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
    for (String row : rows) {
      if (LOOKS_LIKE_AN_OPTION.matcher(row).matches() && beforeEnd.contains(row)) {
        throw new ParameterException(
            spec.commandLine(), "Unknown option: '" + row + "'. If it is a row, put -- before it.");
      }
    }
  }
}
