package dev.lcd4j.cli.command;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.OptionFile;
import dev.lcd4j.cli.options.Options;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Parses the arguments, and turns failures into messages. */
@Command(
    name = "lcd",
    description = "Shows text on a character LCD, or on a simulated one if no wiring is given.",
    synopsisSubcommandLabel = "COMMAND",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = LcdCommand.Version.class,
    footer = {"", "Example:", "  lcd --model lm4145 --rs 25 --en 24 --data 23,17,18,22 show Hello"},
    subcommands = {
      ShowCommand.class,
      TailCommand.class,
      FramesCommand.class,
      DemoCommand.class,
      DoctorCommand.class,
      WiringCommand.class,
      ModelsCommand.class,
      ReplayCommand.class,
      LcdCommand.Completion.class
    })
public final class LcdCommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int USAGE = 2;

  @Mixin final Options options = new Options();
  final Environment environment;
  @Spec CommandSpec spec;

  // Set when a signal has closed the display under the running command.
  volatile boolean stopping;

  private LcdCommand(Environment environment) {
    this.environment = environment;
  }

  public static int run(List<String> args, Environment environment) {
    LcdCommand lcd = new LcdCommand(environment);
    CommandLine parser = lcd.parser();
    try {
      // As an option, -h would also swallow a row such as "-hello".
      List<String> typed =
          args.equals(List.of("-h")) || args.equals(List.of("help")) ? List.of("--help") : args;
      List<String> all = OptionFile.expand(typed, parser.getCommandSpec());
      return parser.execute(all.toArray(String[]::new));
    } catch (IOException | IllegalArgumentException e) {
      return lcd.report(e);
    } finally {
      environment.out().flush();
    }
  }

  private CommandLine parser() {
    CommandLine parser =
        new CommandLine(this)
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
    requireNonNull(parser.getSubcommands().get("show"))
        .setUnmatchedOptionsArePositionalParams(true);
    return parser;
  }

  private int execute(ParseResult parsed) {
    // No logger exists yet, and the first reads this.
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", options.verbose ? "debug" : "off");
    return new CommandLine.RunLast().execute(parsed);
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
    if (options.verbose) {
      e.printStackTrace(environment.err());
    }
    return usage ? USAGE : FAULT;
  }

  // A message may quote the user's text, which must not steer their terminal.
  private void say(@Nullable String message, String... more) {
    environment.err().println("lcd: " + String.valueOf(message).replaceAll("\\p{Cc}", "?"));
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
