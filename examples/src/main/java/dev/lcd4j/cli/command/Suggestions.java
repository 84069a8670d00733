package dev.lcd4j.cli.command;

import dev.lcd4j.internal.config.Spelling;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Says what was probably meant by an argument that a command does not take. */
final class Suggestions {
  private Suggestions() {}

  /** Returns the message for a word that was refused by a command, or by {@code lcd} itself. */
  static String forUnmatched(String word, String name) {
    CommandLine all = LcdCommand.grammar();
    CommandSpec lcd = all.getCommandSpec();
    CommandSpec command = all.getSubcommands().getOrDefault(name, all).getCommandSpec();
    if (word.matches("--?\\p{Alpha}.*")) {
      return forOption(word, command, lcd);
    } else if (command.parent() == null) {
      return "There is no command \"%s\". %s"
          .formatted(
              word,
              Spelling.nearest(word, lcd.subcommands().keySet())
                  .map(meant -> "Did you mean \"lcd " + meant + "\"?")
                  .orElse("To show it as text, use: lcd show \"" + word + "\""));
    }
    for (String option : List.of("--file", "--svg", "--save")) {
      if (command.findOption(option) != null) {
        return "%s takes a file only after %s. Use: lcd %1$s %2$s %s".formatted(name, option, word);
      }
    }
    if (name.equals("clear") && word.matches("\\d+")) {
      return "clear takes a row only after --row. Use: lcd clear --row " + word;
    }
    return command.positionalParameters().isEmpty()
        ? "%s takes only options, and \"%s\" is not one.".formatted(name, word)
        : "%s takes one argument, so \"%s\" is too many.".formatted(name, word);
  }

  private static String forOption(String word, CommandSpec command, CommandSpec lcd) {
    String name = "--" + word.replaceAll("^-+|=.*", "");
    String unknown = "Unknown option: '" + word + "'.";
    List<String> takers =
        lcd.subcommands().values().stream()
            .map(CommandLine::getCommandSpec)
            .filter(other -> other.optionsMap().containsKey(name))
            .map(CommandSpec::name)
            .toList();
    if (!takers.isEmpty() && !command.optionsMap().containsKey(name)) {
      return "%s It goes after the command %s.".formatted(unknown, String.join(" or ", takers));
    }
    if (name.length() == "--n".length()) {
      return unknown; // Every short name is one slip away from a single letter.
    }
    Optional<String> meant =
        Spelling.nearest(
            name.substring(2),
            command.optionsMap().keySet().stream().map(key -> key.replaceAll("^-+", "")).toList());
    return meant
        .map(command::findOption)
        .map(option -> unknown + " Did you mean " + option.longestName() + "?")
        .orElse(unknown);
  }
}
