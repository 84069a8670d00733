package dev.lcd4j.cli.options;

import dev.lcd4j.cli.input.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * Options kept in a file: one or more on a line, as they would be typed, or as {@code name =
 * value}. A {@code #} at the start of a word begins a comment.
 */
public final class OptionFile {
  static final String OPTION = "--options";

  // No pattern here may go back over a run of spaces or digits, as a line can be 64 KiB of them.
  private final Pattern entryForm =
      Pattern.compile("(?s)(?:--)?([A-Za-z][\\w-]*+)(?:\\s*+=\\s*+|\\s++|$)(.*)");
  private final Pattern comment = Pattern.compile("(?:^| )#");
  private final Pattern nextEntry = Pattern.compile(" (?=--)");

  private final CommandSpec command;

  // Each option's last value. A flag that is off is kept too, as it may undo an earlier file's.
  private final Map<String, String> values = new LinkedHashMap<>();

  private OptionFile(CommandSpec command) {
    this.command = command;
  }

  /** Returns the option files that some arguments name. */
  public static List<Path> namedIn(List<String> args) {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      if (args.get(i).startsWith(OPTION + "=")) {
        files.add(Path.of(args.get(i).substring(OPTION.length() + 1)));
      } else if (args.get(i).equals(OPTION) && i + 1 < args.size()) {
        files.add(Path.of(args.get(i + 1)));
      }
    }
    return files;
  }

  /** Puts the options of the files that are named before the arguments. The last value wins. */
  public static List<String> expand(List<String> args, CommandSpec command) throws IOException {
    List<Path> files = namedIn(args);
    if (files.isEmpty()) {
      return args;
    }
    OptionFile options = new OptionFile(command);
    for (Path file : files) {
      options.read(file);
    }
    List<String> all = new ArrayList<>();
    options.values.forEach((name, value) -> all.add(name + "=" + value));
    all.addAll(args);
    return all;
  }

  private void read(Path file) throws IOException {
    List<String> lines = UserFiles.smallFile(file, "option file");
    for (int line = 0; line < lines.size(); line++) {
      String text = comment.split(lines.get(line), 2)[0];
      for (String entry : nextEntry.split(text, -1)) {
        try {
          if (!entry.isBlank()) {
            add(entry.strip());
          }
        } catch (IllegalArgumentException | TypeConversionException e) {
          throw UserFiles.mistake(file, line + 1, e);
        }
      }
    }
  }

  private void add(String entry) {
    Matcher parts = entryForm.matcher(entry);
    String name = parts.matches() ? "--" + parts.group(1).toLowerCase(Locale.ROOT) : OPTION;
    OptionSpec option = command.findOption(name);
    if (option == null || name.equals(OPTION) || option.usageHelp() || option.versionHelp()) {
      throw new IllegalArgumentException(
          "\"%.40s\" is not an option. \"lcd --help\" lists them.".formatted(entry));
    }
    String value = unquoted(parts.group(2));
    values.put(
        option.longestName(),
        option.type() == boolean.class ? flag(name, value) : checked(option, value));
  }

  private static String unquoted(String value) {
    boolean quoted =
        value.length() > 1
            && (value.startsWith("\"") || value.startsWith("'"))
            && value.endsWith(value.substring(0, 1));
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private static String flag(String name, String value) {
    if (!value.matches("(?i)|true|false")) {
      throw new IllegalArgumentException(name + " stands alone, or takes true or false.");
    }
    return String.valueOf(!value.equalsIgnoreCase("false"));
  }

  private static String checked(OptionSpec option, String value) {
    if (option.converters().length > 0 && option.converters()[0] instanceof PinNumber pin) {
      return pin.convert(value).toString();
    }
    String pattern =
        option.type() == Integer.class
            ? "\\d{1,9}"
            : option.type() == double.class ? "\\d++|\\d*+\\.\\d++" : ".+";
    if (!value.matches(pattern)) {
      throw new IllegalArgumentException(
          "%s takes %s, not \"%.40s\".%s"
              .formatted(
                  option.longestName(),
                  option.paramLabel(),
                  value,
                  value.isEmpty() ? " A # before a word begins a comment." : ""));
    }
    return value;
  }
}
