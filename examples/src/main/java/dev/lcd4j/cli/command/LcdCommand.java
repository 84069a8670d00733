package dev.lcd4j.cli.command;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.connection.Connection;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.DefaultFile;
import dev.lcd4j.cli.options.HelpPage;
import dev.lcd4j.cli.options.OptionFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.options.Syntax;
import dev.lcd4j.internal.config.TextFiles;
import dev.lcd4j.internal.config.UserPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, and turns failures into messages. */
public final class LcdCommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int USAGE = 2;

  // In the order of the help. Each also has a line in command().
  private static final List<String> COMMANDS =
      List.of(
          "setup",
          "show",
          "clear",
          "watch",
          "tail",
          "frames",
          "backlight",
          "menu",
          "keys",
          "demo",
          "doctor",
          "wiring",
          "models",
          "replay",
          "completion");

  final Options options = new Options();
  final Environment environment;
  final DefaultFile defaultFile;
  final CommandSpec spec;

  // The arguments before any "--", without those from option files.
  final List<String> typed;

  // Set when a signal has closed the display under the running command.
  volatile boolean stopping;

  private @Nullable ParseResult parsedLine;

  @Nullable Connection used;
  List<Path> optionFiles = List.of();

  private LcdCommand(List<String> args, Environment environment, DefaultFile defaultFile) {
    typed = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
    this.environment = environment;
    this.defaultFile = defaultFile;
    Syntax syntax =
        Syntax.of(
            this, "lcd", "Shows text on a character LCD. Without a wiring, it uses a simulator.");
    options.declare(needsWholeGrammar() ? syntax.inherited() : syntax.inherited().onlyFor(typed));
    spec = syntax.command().versionProvider(new Version());
    spec.usageMessage()
        .exitCodeList(
            UsageMessageSpec.keyValuesMap(
                "0:The command did what was asked.",
                "1:The hardware, the host or an input file is at fault.",
                "2:The command line is wrong.",
                "3:Nothing was chosen from the menu."))
        .footer(
            "Examples:",
            "  lcd show Hello \"from a Pi\"",
            "  lcd --i2c 0x27 show --row 1 \"21 °C\"",
            "  lcd --model 20x4 --rs 25 --en 24 --data 23,17,18,22 show Hello",
            "Options go before or after the command. \"lcd COMMAND --help\" says more.");
  }

  /** Runs a command that takes no options from the default file. */
  public static int run(List<String> args, Environment environment) {
    return run(args, environment, DefaultFile.NONE);
  }

  public static int run(List<String> args, Environment environment, DefaultFile defaultFile) {
    List<String> typed = withHelpSpeltOut(args);
    try {
      return new LcdCommand(typed, environment, defaultFile)
          .parser()
          .execute(typed.toArray(new String[0]));
    } finally {
      environment.out().flush();
    }
  }

  // As an option, -h would also swallow a row such as "-hello".
  private static List<String> withHelpSpeltOut(List<String> args) {
    if (args.equals(List.of("-h")) || args.equals(List.of("help"))) {
      return List.of("--help");
    }
    return args.size() == 2 && args.get(0).equals("help") ? List.of(args.get(1), "--help") : args;
  }

  /** Returns every command and option, for a manual page or completion to be made from. */
  public static CommandLine grammar() {
    return new LcdCommand(List.of(), Environment.ofProcess(), DefaultFile.NONE).parser();
  }

  private Object command(String name) {
    return switch (name) {
      case "setup" -> new SetupCommand(this).spec();
      case "show" -> new ShowCommand(this).spec();
      case "clear" -> new ClearCommand(this).spec();
      case "watch" -> new WatchCommand(this).spec();
      case "tail" -> new TailCommand(this).spec();
      case "frames" -> new FramesCommand(this).spec();
      case "backlight" -> new BacklightCommand(this).spec();
      case "menu" -> new MenuCommand(this).spec();
      case "keys" -> new KeysCommand(this).spec();
      case "demo" -> DemoCommand.class;
      case "doctor" -> DoctorCommand.class;
      case "wiring" -> WiringCommand.class;
      case "models" -> ModelsCommand.class;
      case "replay" -> ReplayCommand.class;
      case "completion" -> Completion.class;
      default -> throw new IllegalStateException("There is no command " + name + ".");
    };
  }

  private boolean needsWholeGrammar() {
    return typed.contains("--help")
        || typed.contains("completion")
        || Collections.disjoint(COMMANDS, typed);
  }

  // To start faster, only the commands that the arguments name are declared.
  private CommandLine withCommands(CommandLine parser) {
    boolean all = needsWholeGrammar();
    for (String name : COMMANDS) {
      if (all || typed.contains(name)) {
        parser.addSubcommand(command(name));
      }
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
            .setParameterExceptionHandler((e, args) -> reportUsage(e))
            .registerConverter(Path.class, UserPaths::of);
    CommandLine watch = parser.getSubcommands().get("watch");
    if (watch != null) {
      watch.setPosixClusteredShortOptionsAllowed(true); // For -n5.
    }
    CommandLine show = parser.getSubcommands().get("show");
    if (show != null) {
      show.setUnmatchedOptionsArePositionalParams(true);
    }
    return parser;
  }

  private int reportUsage(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String message =
        e instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()
            ? Suggestions.forUnmatched(extra.getUnmatched().get(0), command.name())
            : Syntax.explain(e);
    say(message, "See \"" + command.qualifiedName() + " --help\".");
    return USAGE;
  }

  private int execute(ParseResult parsed) {
    parsedLine = parsed;
    try {
      optionFiles = OptionFiles.load(parsed, options, defaultFile);
      Overwrites.refuse(parsed, this);
    } catch (IOException | IllegalArgumentException e) {
      return report(e);
    }
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
      environment.out().print(HelpPage.of(command.commandSpec()));
      return DONE;
    }
    // No logger exists yet, and the first reads this.
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", options.verbose ? "debug" : "off");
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

  /** Tells whether an option was on the command line itself, and not only in a file. */
  boolean wasTyped(String option) {
    ParseResult line = Objects.requireNonNull(parsedLine);
    return line.hasMatchedOption(option) || line.subcommand().hasMatchedOption(option);
  }

  /**
   * Tells whether a backlight option was typed. One from a shared file must not undo "backlight
   * off".
   */
  boolean namesLight() {
    return wasTyped("--colour") || wasTyped("--color") || wasTyped("--backlight-off");
  }

  String commandName() {
    return Objects.requireNonNull(parsedLine).subcommand().commandSpec().name();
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
    Optional<String> doubt = e instanceof LcdException ? options.addressDoubt() : Optional.empty();
    doubt.or(() -> usage ? unseenFile(e) : Optional.empty()).ifPresent(environment.err()::println);
    if (options.verbose) {
      e.printStackTrace(environment.err());
    }
    return usage ? USAGE : FAULT;
  }

  /** Returns a sentence on the default option file, which the user may have forgotten. */
  private Optional<String> unseenFile(Exception e) {
    String message = String.valueOf(e.getMessage());
    // Shorter arguments turn up in any message by chance.
    boolean aboutTyped = typed.stream().anyMatch(arg -> arg.length() > 3 && message.contains(arg));
    return optionFiles.stream()
        .filter(file -> !aboutTyped && options.namedFiles().isEmpty())
        .filter(file -> !message.contains(file.toString()))
        .map(file -> TextFiles.printable("The display's options are in " + file + "."))
        .findFirst();
  }

  void say(@Nullable String message, String... more) {
    environment.err().println("lcd: " + TextFiles.printable(String.valueOf(message)));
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
      description = {
        "Prints the script that completes lcd in bash or zsh.",
        "Load it with: source <(lcd completion)"
      })
  static final class Completion implements Runnable {
    @ParentCommand LcdCommand lcd;

    @Override
    public void run() {
      lcd.environment.out().print(AutoComplete.bash("lcd", lcd.spec.commandLine()));
    }
  }
}
