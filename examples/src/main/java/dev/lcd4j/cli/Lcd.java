package dev.lcd4j.cli;

import dev.lcd4j.cli.command.LcdCommand;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.input.RawArguments;
import dev.lcd4j.cli.options.DefaultFile;

/** The command's entry point. */
public final class Lcd {
  private Lcd() {}

  public static void main(String[] args) {
    System.exit(run(args));
  }

  /** Does all that the process does but end it. */
  public static int run(String... args) {
    // Picocli would load converters that no option uses, and JNA would run ldconfig.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
    // JNA would log a stack trace above the command's own error.
    System.getProperties().putIfAbsent("java.util.logging.config.file", "/dev/null");
    // SLF4J would print three lines if two threads met a fault while it was starting.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    return LcdCommand.run(
        RawArguments.asUtf8(args), Environment.ofProcess(), DefaultFile.ofProcess());
  }
}
