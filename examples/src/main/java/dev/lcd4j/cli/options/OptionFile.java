package dev.lcd4j.cli.options;

import dev.lcd4j.cli.input.Pages;
import dev.lcd4j.cli.input.UserFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Options kept in a file: one or more on a line, as they would be typed, or as {@code name =
 * value}. A {@code #} at the start of a word begins a comment.
 */
public final class OptionFile {
  static final String OPTION = "--options";

  private static final int LONGEST = 65_536;
  private static final Pattern ENTRY =
      Pattern.compile("(?:--)?([A-Za-z][\\w-]*)(?:\\s*=\\s*|\\s+|$)(.*)");

  private OptionFile() {}

  /** Puts the file's options, if one is named, before the arguments; of two, the later wins. */
  public static List<String> expand(List<String> args, CommandSpec command) throws IOException {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      if (args.get(i).startsWith(OPTION + "=")) {
        all.addAll(read(Path.of(args.get(i).substring(OPTION.length() + 1)), command));
      } else if (args.get(i).equals(OPTION) && i + 1 < args.size()) {
        all.addAll(read(Path.of(args.get(i + 1)), command));
      }
    }
    all.addAll(args);
    return all;
  }

  private static List<String> read(Path file, CommandSpec command) throws IOException {
    List<String> lines;
    try (Reader in = UserFiles.open(file)) {
      lines =
          new Pages(in, LONGEST, file + " is over 64 KiB, so it is no option file.")
              .rest()
              .lines()
              .toList();
    }
    List<String> options = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line).replaceFirst("(^|\\h)#.*", "").replaceAll("\\h", " ").strip();
      for (String entry : text.split(" +(?=--)", -1)) {
        try {
          parse(entry, command).ifPresent(options::add);
        } catch (IllegalArgumentException e) {
          throw new IOException(file + ", line " + (line + 1) + ": " + e.getMessage(), e);
        }
      }
    }
    return options;
  }

  private static Optional<String> parse(String entry, CommandSpec command) {
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    Matcher parts = ENTRY.matcher(entry);
    String name = parts.matches() ? "--" + parts.group(1).toLowerCase(Locale.ROOT) : OPTION;
    OptionSpec option = command.findOption(name);
    if (option == null || name.equals(OPTION) || option.usageHelp() || option.versionHelp()) {
      throw new IllegalArgumentException(
          "\"%.40s\" is not an option. \"lcd --help\" lists them.".formatted(entry));
    }
    String value = parts.group(2).replaceFirst("^([\"'])(.*)\\1$", "$2");
    if (option.type() == boolean.class) {
      return isOn(name, value) ? Optional.of(name) : Optional.empty();
    }
    String pattern =
        option.type() == Integer.class
            ? "\\d{1,9}"
            : option.type() == double.class ? "\\d*\\.?\\d+" : ".+";
    if (!value.matches(pattern)) {
      throw new IllegalArgumentException(
          "%s takes %s, not \"%.40s\".".formatted(name, option.paramLabel(), value));
    }
    return Optional.of(name + "=" + value);
  }

  private static boolean isOn(String name, String value) {
    if (!value.matches("(?i)|true|false")) {
      throw new IllegalArgumentException(name + " stands alone, or takes true or false.");
    }
    return !value.equalsIgnoreCase("false");
  }
}
