package dev.lcd4j.cli.command;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.OptionFile;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.options.Syntax;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, and turns failures into messages. */
public final class LcdCommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int USAGE = 2;

  private static final int HELP_WIDTH = 100;
  private static final int LONGEST_HALF = 400;
  final Options options = new Options();
  final Environment environment;
  final CommandSpec spec;

  // The arguments before any "--", without those from option files.
  final List<String> typed;

  // Set when a signal has closed the display under the running command.
  volatile boolean stopping;

  @Nullable Connection used;

  private LcdCommand(List<String> args, Environment environment) {
    typed = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
    this.environment = environment;
    Syntax syntax =
        Syntax.of(
            this,
            "lcd",
            "Shows text on a character LCD, or on a simulated one if no wiring is given.");
    options.declare(syntax.inherited());
    spec = syntax.command().versionProvider(new Version());
    spec.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(HELP_WIDTH)
        .exitCodeListHeading("Exit codes:%n")
        .exitCodeList(
            UsageMessageSpec.keyValuesMap(
                "0:Done.",
                "1:The hardware, the host or an input file is at fault.",
                "2:The command line is wrong."))
        .footer(
            "Examples:",
            "  lcd --model lm4145 --rs 25 --en 24 --data 23,17,18,22 show Hello",
            "  lcd --i2c 0x27 show --row 1 \"21 °C\"");
  }

  public static int run(List<String> args, Environment environment) {
    // As an option, -h would also swallow a row such as "-hello".
    List<String> typed =
        args.equals(List.of("-h")) || args.equals(List.of("help")) ? List.of("--help") : args;
    LcdCommand lcd = new LcdCommand(typed, environment);
    CommandLine parser = lcd.parser();
    try {
      List<String> all = OptionFile.expand(typed, parser.getCommandSpec());
      return parser.execute(all.toArray(String[]::new));
    } catch (IOException | IllegalArgumentException e) {
      return lcd.report(e);
    } finally {
      environment.out().flush();
    }
  }

  /** Returns every command and option, for a manual page or completion to be made from. */
  public static CommandLine grammar() {
    return new LcdCommand(List.of(), Environment.ofProcess()).parser();
  }

  // Adding a command is slow, so only those that the arguments name are added.
  private CommandLine withCommands(CommandLine parser) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("show", new ShowCommand(this).spec());
    commands.put("tail", TailCommand.class);
    commands.put("frames", FramesCommand.class);
    commands.put("backlight", new BacklightCommand(this).spec());
    commands.put("demo", DemoCommand.class);
    commands.put("doctor", DoctorCommand.class);
    commands.put("wiring", WiringCommand.class);
    commands.put("models", ModelsCommand.class);
    commands.put("replay", ReplayCommand.class);
    commands.put("completion", Completion.class);
    boolean listsThem = typed.contains("--help") || typed.contains("completion");
    if (!listsThem && !Collections.disjoint(commands.keySet(), typed)) {
      commands.keySet().retainAll(typed);
    }
    commands.values().forEach(parser::addSubcommand);
    for (CommandLine command : parser.getSubcommands().values()) {
      command
          .getCommandSpec()
          .usageMessage()
          .abbreviateSynopsis(true)
          .sortOptions(false)
          .width(HELP_WIDTH);
    }
    return parser;
  }

  private CommandLine parser() {
    CommandLine parser =
        withCommands(new CommandLine(spec))
            .setOut(environment.out())
            .setErr(environment.err())
            .setExpandAtFiles(false) // "@home" is a row of text,
            .setPosixClusteredShortOptionsAllowed(false) // and so is "-hello".
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionStrategy(this::execute)
            .setExecutionExceptionHandler((e, command, parsed) -> report(e))
            .setParameterExceptionHandler(
                (e, args) -> {
                  String name = e.getCommandLine().getCommandSpec().qualifiedName();
                  say(e.getMessage(), "See \"" + name + " --help\".");
                  return USAGE;
                });
    CommandLine show = parser.getSubcommands().get("show");
    if (show != null) {
      show.setUnmatchedOptionsArePositionalParams(true);
    }
    return parser;
  }

  private int execute(ParseResult parsed) {
    // No logger exists yet, and the first reads this.
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", options.verbose ? "debug" : "off");
    try {
      Overwrites.refuse(parsed, environment);
    } catch (IllegalArgumentException e) {
      return report(e);
    }
    int exit = new CommandLine.RunLast().execute(parsed);
    if (used != null) {
      environment.out().flush();
      used.linger();
    }
    return exit;
  }

  @Override
  public Integer call() {
    throw new ParameterException(spec.commandLine(), "Give a command, as in: lcd show Hello");
  }

  int report(Exception e) {
    if (stopping && e instanceof IllegalStateException) {
      return DONE;
    }
    boolean usage =
        e instanceof IllegalArgumentException || e instanceof UnsupportedOperationException;
    boolean foreseen =
        usage
            || e instanceof LcdException
            || e instanceof IOException
            || e instanceof UncheckedIOException;
    say(foreseen ? e.getMessage() : e + ". Run with --verbose for the details.");
    if (e instanceof LcdException) {
      options.addressDoubt().ifPresent(environment.err()::println);
    }
    if (options.verbose) {
      e.printStackTrace(environment.err());
    }
    return usage ? USAGE : FAULT;
  }

  // A message may quote the user's text, which must not steer their terminal.
  private void say(@Nullable String message, String... more) {
    String line = String.valueOf(message).replaceAll("\\p{Cc}", "?");
    if (line.length() > 2 * LONGEST_HALF) {
      line = line.substring(0, LONGEST_HALF) + "…" + line.substring(line.length() - LONGEST_HALF);
    }
    environment.err().println("lcd: " + line);
    Stream.of(more).forEach(environment.err()::println);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = LcdCommand.class.getPackage().getImplementationVersion();
      return new String[] {"lcd4j " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  @Command(
      name = "completion",
      description = "Prints a script for bash or zsh. Use: source <(lcd completion)")
  static final class Completion implements Runnable {
    @ParentCommand LcdCommand lcd;

    @Override
    public void run() {
      lcd.environment.out().print(AutoComplete.bash("lcd", lcd.spec.commandLine()));
    }
  }
}
