package dev.lcd4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses a command that would write over a file which it reads, or write one file twice. */
final class Overwrites {
  private static final Set<String> OUTPUTS = Set.of("--png", "--trace", "--gif", "--svg");

  private record Use(String role, Path file) {}

  private Overwrites() {}

  static void refuse(ParseResult parsed, LcdCommand lcd) {
    List<Use> others = new ArrayList<>();
    List<Use> outputs = new ArrayList<>();
    // A command has its parent's options too, with the values that won.
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    for (ArgSpec arg : command.commandSpec().args()) {
      if (arg.type() == Path.class && arg.getValue() instanceof Path file) {
        String role = arg instanceof OptionSpec option ? option.longestName() : "the input";
        boolean standardInput = arg.isPositional() && file.toString().equals("-");
        if (!standardInput) {
          (OUTPUTS.contains(role) ? outputs : others).add(new Use(role, file));
        }
      }
    }
    if (outputs.isEmpty()) {
      return;
    }
    lcd.optionFiles.forEach(file -> others.add(new Use("--options", file)));
    lcd.options.glyphFile().ifPresent(file -> others.add(new Use("--glyphs", file)));
    if (lcd.environment.inputIsFile()) {
      others.add(new Use("standard input", Path.of("/dev/stdin")));
    }
    for (Use output : outputs) {
      for (Use other : others) {
        if (isSame(output.file(), other.file())) {
          throw new IllegalArgumentException(
              "%s would overwrite %s, which is also %s. Give it another file."
                  .formatted(output.role(), output.file(), other.role()));
        }
      }
      others.add(output);
    }
  }

  private static boolean isSame(Path output, Path other) {
    try {
      return Files.exists(output)
          ? Files.isRegularFile(output) && Files.isSameFile(output, other)
          : place(output).equals(place(other));
    } catch (IOException e) {
      return false; // Opening it will say what is wrong.
    }
  }

  private static Path place(Path file) throws IOException {
    Path whole = file.toAbsolutePath();
    Path folder = whole.getParent();
    return folder == null ? whole : folder.toRealPath().resolve(whole.getFileName());
  }
}
