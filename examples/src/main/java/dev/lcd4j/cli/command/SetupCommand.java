package dev.lcd4j.cli.command;

import dev.lcd4j.bus.LcdException;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.cli.setup.Setup;
import dev.lcd4j.internal.config.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the display, and saves its options. */
final class SetupCommand extends Subcommand {
  private @Nullable Path save;

  SetupCommand(LcdCommand lcd) {
    super(
        lcd,
        "setup",
        "Finds your display, and saves its options for the other commands.",
        "It asks only what its options do not say, and writes only to an I2C address that you"
            + " give or choose. With --simulate you can try it on any computer.");
    syntax.value(
        "--save FILE",
        Path.class,
        given -> save = given,
        "Saves the options in this file instead of the default one.");
  }

  @Override
  public Integer call() throws IOException {
    Options options = lcd.options;
    Environment environment = lcd.environment;
    if (options.asksForSimulatorOutput()) {
      throw new IllegalArgumentException(
          "setup takes no --png, --gif, --trace or --window. With --simulate it prints the screen.");
    }
    Map<String, String> given = options.values(Option.Group.values());
    options.glyphFile().ifPresent(file -> given.put("glyphs", file.toAbsolutePath().toString()));
    Setup setup = Setup.of(given, environment, canAsk(environment));
    Path file = save == null ? lcd.defaultFile.placeToSave() : save;
    StopHook onSignal = new StopHook(() -> stop(setup), environment);
    try {
      setup.run(file, save == null);
    } catch (LcdException e) {
      // The hints that follow an LcdException are about options, and setup has found its own.
      throw new IOException(e.getMessage(), e);
    } finally {
      onSignal.cancel();
    }
    return LcdCommand.DONE;
  }

  private void stop(Setup setup) {
    lcd.stopping = true;
    try {
      setup.stop();
    } catch (LcdException e) {
      lcd.report(e);
    }
  }

  /** A pipe is no terminal: "yes" must not be able to confirm an address. */
  @SuppressWarnings({"SystemConsoleNull", "ReferenceEquality"})
  private static boolean canAsk(Environment environment) {
    if (environment.in() != System.in) {
      return environment.terminal();
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString();
      return device.matches("/dev/(pts/.*|tty.*|console)");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
