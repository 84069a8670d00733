package dev.lcd4j.cli.options;

import dev.lcd4j.internal.config.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What {@code --help} prints. Its first screen has all that most people need. */
public final class HelpPage {
  private static final int WIDTH = 80;
  private static final int COMMAND_COLUMN = 14;
  private static final int OPTION_COLUMN = 23;

  private static final String COMMON = "The options that most people need:";
  private static final String MODULE = "The module:";
  private static final String PINS = "A module on GPIO pins:";
  private static final String I2C = "A module on the I2C bus:";
  private static final String SCREEN = "The screen and the backlight:";
  private static final String KEYS = "Buttons and a rotary encoder:";
  private static final String SIMULATOR = "The simulator:";
  private static final String OTHER = "Other options:";

  private final StringBuilder page = new StringBuilder();

  private HelpPage() {}

  public static String of(CommandSpec command) {
    HelpPage help = new HelpPage();
    if (command.parent() == null) {
      help.overview(command);
    } else {
      help.command(command);
    }
    return help.page.toString();
  }

  private void overview(CommandSpec lcd) {
    page.append("Usage: lcd [OPTION...] COMMAND [ARGUMENT...]\n");
    entry("", 0, lcd.usageMessage().description());
    page.append("\n");
    for (CommandLine command : lcd.subcommands().values()) {
      String summary = command.getCommandSpec().usageMessage().description()[0];
      entry("  " + command.getCommandName(), COMMAND_COLUMN, summary);
    }
    for (String heading : List.of(COMMON, MODULE, PINS, I2C, SCREEN, KEYS, SIMULATOR, OTHER)) {
      arguments(heading, under(heading, lcd));
    }
    page.append("\nExit codes:\n");
    lcd.usageMessage().exitCodeList().forEach((code, text) -> entry("  " + code, 5, text));
    page.append("\n");
    Stream.of(lcd.usageMessage().footer()).forEach(line -> page.append(line).append('\n'));
  }

  private void command(CommandSpec command) {
    page.append("Usage: ").append(command.qualifiedName()).append(" [OPTION...]");
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
      page.append(parameter.arity().min() == 0 ? " [" + label + "]" : " " + label);
    }
    page.append('\n');
    entry("", 0, command.usageMessage().description());
    List<ArgSpec> own = new ArrayList<>(command.positionalParameters());
    command.options().stream().filter(option -> !option.inherited()).forEach(own::add);
    arguments("For this command:", own);
    arguments(COMMON, under(COMMON, command.parent()));
    page.append("\n\"lcd --help\" lists the other options, which every command takes.\n");
  }

  private static List<OptionSpec> under(String heading, CommandSpec lcd) {
    return lcd.options().stream().filter(option -> heading(option).equals(heading)).toList();
  }

  private static String heading(OptionSpec option) {
    return switch (option.longestName()) {
      case "--model", "--i2c", "--simulate", "--options" -> COMMON;
      case "--png", "--gif", "--trace" -> SIMULATOR;
      case "--idle", "--page-seconds", "--scroll-step" -> SCREEN;
      default ->
          Option.withKey(option.longestName().substring(2))
              .map(known -> heading(known.group()))
              .orElse(OTHER);
    };
  }

  private static String heading(Option.Group group) {
    return switch (group) {
      case MODULE -> MODULE;
      case PINS -> PINS;
      case I2C -> I2C;
      case BACKLIGHT, SCREEN, GLYPHS -> SCREEN;
      case KEYS -> KEYS;
      case SIMULATOR -> SIMULATOR;
    };
  }

  private void arguments(String heading, List<? extends ArgSpec> arguments) {
    if (!arguments.isEmpty()) {
      page.append('\n').append(heading).append('\n');
    }
    for (ArgSpec argument : arguments) {
      entry("  " + usage(argument), OPTION_COLUMN, argument.description());
    }
  }

  /** Returns how an option is typed, as in {@code --row N}. */
  public static String usage(ArgSpec argument) {
    String names = argument instanceof OptionSpec option ? String.join(", ", option.names()) : "";
    return (names + " " + (argument.type() == boolean.class ? "" : argument.paramLabel())).strip();
  }

  /** Adds a term, and beside it a text that wraps within its column. */
  private void entry(String term, int column, String... text) {
    StringBuilder line = new StringBuilder(term);
    boolean full = !term.isEmpty() && term.length() >= column;
    for (String word : String.join(" ", text).split(" ", -1)) {
      if (full || line.length() + 1 + word.length() > WIDTH) {
        page.append(line).append('\n');
        line.setLength(0);
        full = false;
      }
      line.append(line.length() > column ? " " : " ".repeat(column - line.length())).append(word);
    }
    page.append(line).append('\n');
  }
}
