package dev.lcd4j.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.IGetter;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * Declares a command's options without annotations. Java generates a class for each kind of
 * annotation that it reads, which is a quarter of the time of a command that ends at once.
 */
public final class Syntax {
  private final CommandSpec command;
  private final ScopeType scope;
  private final @Nullable List<String> arguments;

  private Syntax(CommandSpec command, ScopeType scope, @Nullable List<String> arguments) {
    this.arguments = arguments;
    this.command = command;
    this.scope = scope;
  }

  /** Starts a command whose options are its own. */
  public static Syntax of(Object callable, String name, String... description) {
    CommandSpec command = CommandSpec.wrapWithoutInspection(callable).name(name);
    command.usageMessage().description(description);
    return new Syntax(command, ScopeType.LOCAL, null);
  }

  /** Returns one whose options may also follow a subcommand. */
  public Syntax inherited() {
    return new Syntax(command, ScopeType.INHERIT, arguments);
  }

  /** Returns one that will parse only these arguments, and is not listed in any help. */
  public Syntax onlyFor(List<String> arguments) {
    return new Syntax(command, scope, arguments);
  }

  /** Returns whether an option has to be declared. Each one that is adds to the start-up time. */
  boolean needs(String name) {
    if (arguments == null) {
      return true;
    }
    for (String argument : arguments) {
      if (argument.startsWith(name)) {
        return true;
      }
    }
    return false;
  }

  public CommandSpec command() {
    return command;
  }

  /**
   * Adds an option that takes a value. The setter may refuse it with an IllegalArgumentException.
   *
   * @param usage its names and then its value's label, as in {@code --row N}
   */
  public <T> void value(String usage, Class<T> type, Consumer<T> set, String help) {
    add(option(usage, help), type, set);
  }

  void choice(String usage, Iterable<String> choices, Consumer<String> set, String help) {
    add(option(usage, help).completionCandidates(choices), String.class, set);
  }

  /** Adds an option that the shell completes as a file, and whose text is passed on as it is. */
  void fileName(String usage, Consumer<String> set, String help) {
    add(option(usage, help).converters(name -> name), Path.class, set);
  }

  /** Adds a flag. Without a fallback, one on both sides of a subcommand would go off again. */
  public void flag(String name, Consumer<Boolean> set, String help) {
    add(OptionSpec.builder(name).description(help).fallbackValue("true"), boolean.class, set);
  }

  void help() {
    command.addOption(
        OptionSpec.builder("--help")
            .usageHelp(true)
            .scopeType(scope)
            .description("Prints this help, or that of one command.")
            .build());
    command.addOption(
        OptionSpec.builder("--version")
            .versionHelp(true)
            .scopeType(scope)
            .description("Prints the version.")
            .build());
  }

  /**
   * Returns a plain sentence for a value that was refused, in place of picocli's about Java types.
   */
  public static String explain(ParameterException e) {
    if (e.getArgSpec() instanceof OptionSpec option
        && e.getValue() != null
        && (option.type() == Integer.class || option.type() == Double.class)) {
      return "%s takes %s, not \"%.40s\"."
          .formatted(
              option.longestName(),
              option.type() == Integer.class ? "a whole number" : "a number, as in 5 or 0.5",
              e.getValue());
    }
    return String.valueOf(e.getMessage());
  }

  /** Adds a parameter: one that must be given, or for an array any number. */
  public <T> void parameter(String label, Class<T> type, Consumer<T> set, String help) {
    Binding binding = new Binding(set);
    command.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .description(help)
            .type(type)
            .index(type.isArray() ? "*" : "0")
            .arity(type.isArray() ? "0..*" : "1")
            .hasInitialValue(false)
            .getter(binding)
            .setter(binding)
            .build());
  }

  private static OptionSpec.Builder option(String usage, String help) {
    int label = usage.lastIndexOf(' ');
    return OptionSpec.builder(usage.substring(0, label).split(" ", -1))
        .paramLabel(usage.substring(label + 1))
        .description(help);
  }

  private void add(OptionSpec.Builder option, Class<?> type, Consumer<?> set) {
    Binding binding = new Binding(set);
    command.addOption(
        option
            .type(type)
            .scopeType(scope)
            .hasInitialValue(false)
            .getter(binding)
            .setter(binding)
            .build());
  }

  // Picocli has converted each value to the type that was declared.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private final class Binding implements IGetter, ISetter {
    private final Consumer<Object> set;
    private @Nullable Object value;

    Binding(Consumer<?> set) {
      this.set = (Consumer<Object>) set;
    }

    @Override
    public <T> @Nullable T get() {
      return (T) value;
    }

    @Override
    public <T> @Nullable T set(T changed) {
      T before = get();
      value = changed;
      try {
        set.accept(changed);
      } catch (IllegalArgumentException e) {
        throw new ParameterException(command.commandLine(), e.getMessage(), e);
      }
      return before;
    }
  }
}
