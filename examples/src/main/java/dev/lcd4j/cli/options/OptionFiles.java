package dev.lcd4j.cli.options;

import dev.lcd4j.internal.config.CommandOptions;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.OptionFile;
import dev.lcd4j.internal.config.Setting;
import dev.lcd4j.internal.config.UserPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Completes the options that were typed with those of the option files. */
public final class OptionFiles {
  // These use no display, or are about to find out which there is.
  private static final Set<String> WITHOUT_DEFAULT =
      Set.of("replay", "setup", "models", "completion");

  private OptionFiles() {}

  /** Reads the files that count for a command line, and returns them. What was typed wins. */
  public static List<Path> load(ParseResult parsed, Options options, DefaultFile defaultFile)
      throws IOException {
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    putTyped(options);
    List<Path> files = options.namedFiles();
    if (files.isEmpty() && takesDefault(parsed, options)) {
      files = defaultFile.find().map(List::of).orElse(files);
    }
    try {
      for (Path file : files) {
        OptionFile.read(file, options.settings::put);
      }
      for (Map.Entry<String, Setting> entry : options.settings.forCommand().entrySet()) {
        String name = "--" + entry.getKey();
        if (!parsed.hasMatchedOption(name) && !command.hasMatchedOption(name)) {
          give(command.commandSpec(), name, entry.getValue());
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e); // A file is at fault, and not the command line.
    }
    putTyped(options);
    return files;
  }

  private static void putTyped(Options options) {
    for (Map.Entry<Option, String> typed : options.typed.entrySet()) {
      options.settings.put(typed.getKey().key(), Setting.of(typed.getValue()));
    }
  }

  private static boolean takesDefault(ParseResult parsed, Options options) {
    if (!parsed.hasSubcommand()) {
      return false;
    }
    ParseResult command = parsed.subcommand();
    boolean help =
        parsed.isUsageHelpRequested()
            || parsed.isVersionHelpRequested()
            || command.isUsageHelpRequested()
            || command.isVersionHelpRequested();
    return !help
        && !WITHOUT_DEFAULT.contains(command.commandSpec().name())
        && !options.wiring.isGiven()
        && !options.has(Option.SIMULATE)
        && !options.asksForSimulatorOutput();
  }

  /** Gives a value to the command, if it has that option. Other commands share the file. */
  private static void give(CommandSpec command, String name, Setting setting) {
    OptionSpec option = command.findOption(name);
    try {
      if (name.equals("--" + CommandOptions.DEFAULT)) {
        Option.isOn(CommandOptions.DEFAULT, setting.value());
      } else if (option != null) {
        set(option, setting);
      }
    } catch (IllegalArgumentException e) {
      throw setting.mistake(e);
    }
  }

  private static void set(OptionSpec option, Setting setting) {
    String name = option.longestName();
    String value = setting.value();
    if (option.type() == boolean.class) {
      option.setValue(Option.isOn(name, value));
    } else if (value.isEmpty()) {
      throw new IllegalArgumentException(
          name + " needs a value. In a file, a # before a word begins a comment.");
    } else if (option.type() == Path.class) {
      option.setValue(name.equals("--file") ? setting.input() : UserPaths.of(value));
    } else {
      // A parser for this option alone converts the value as if it had been typed.
      try {
        new CommandLine(CommandSpec.create().addOption(option.toBuilder().build()))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .parseArgs(name + "=" + value);
      } catch (ParameterException e) {
        throw new IllegalArgumentException(Syntax.explain(e), e);
      }
    }
  }
}
