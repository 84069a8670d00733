package dev.lcd4j.cli.options;

import dev.lcd4j.internal.config.CommandOptions;
import dev.lcd4j.internal.config.OptionFile;
import dev.lcd4j.internal.config.UserPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the option file that counts when the command line names no display.
 *
 * @param variables gives the value of an environment variable
 * @param system the file for all users
 * @param user the name of the user who runs the command
 */
public record DefaultFile(
    Function<String, @Nullable String> variables, @Nullable Path system, String user) {
  /** The line without which the system's file is not the default. */
  public static final String OPT_IN = CommandOptions.DEFAULT + " = true";

  /** Finds no file, for runs that must never reach this machine's display. */
  public static final DefaultFile NONE = new DefaultFile(name -> null, null, "");

  public static DefaultFile ofProcess() {
    return new DefaultFile(
        name -> {
          String value = System.getenv(name);
          return value == null && name.equals("HOME") ? System.getProperty("user.home") : value;
        },
        Path.of("/etc/lcd.conf"),
        System.getProperty("user.name"));
  }

  public Optional<Path> find() throws IOException {
    Path named = named().orElse(null);
    if (named != null && Files.notExists(named)) {
      throw new IOException(
          "LCD_OPTIONS names "
              + named
              + ", but there is no such file. Correct or unset that variable.");
    }
    return named().or(() -> own().filter(Files::exists)).or(this::optedIn);
  }

  /** Returns where to save options so that this user's next command finds them. */
  public Path placeToSave() {
    Optional<Path> own = own();
    // Root sets the display up for everyone, unless a file of root's own would hide that.
    Optional<Path> first = user.equals("root") ? own.filter(Files::exists) : own;
    return named()
        .or(() -> first)
        .or(() -> Optional.ofNullable(system))
        .orElseThrow(() -> new IllegalArgumentException("Give the file to save with --save FILE."));
  }

  private Optional<Path> variable(String name) {
    String value = variables.apply(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(UserPaths.of(value));
  }

  private Optional<Path> named() {
    return variable("LCD_OPTIONS");
  }

  private Optional<Path> own() {
    return variable("XDG_CONFIG_HOME")
        .filter(Path::isAbsolute)
        .or(() -> variable("HOME").filter(Path::isAbsolute).map(home -> home.resolve(".config")))
        .map(folder -> folder.resolve("lcd4j/lcd.conf"));
  }

  // A file from before it could be the default must change no command, even if it has a mistake.
  private Optional<Path> optedIn() {
    if (system == null || !Files.isRegularFile(system)) {
      return Optional.empty();
    }
    List<String> answers = new ArrayList<>(List.of("false"));
    try {
      OptionFile.read(
          system,
          (name, setting) -> {
            if (name.equalsIgnoreCase(CommandOptions.DEFAULT)) {
              answers.add(setting.value());
            }
          });
    } catch (IOException e) {
      return Optional.empty();
    }
    // Any other value is a mistake, which reading the file then reports.
    return answers.get(answers.size() - 1).equalsIgnoreCase("false")
        ? Optional.empty()
        : Optional.of(system);
  }
}
