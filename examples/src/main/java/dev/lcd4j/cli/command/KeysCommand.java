package dev.lcd4j.cli.command;

import dev.lcd4j.cli.command.Run.Keep;
import dev.lcd4j.cli.connection.Pace;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import dev.lcd4j.keys.Keys;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Prints each key's name, for a script to act on. */
final class KeysCommand extends Subcommand {
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private long left = Long.MAX_VALUE;
  private @Nullable Double seconds;

  KeysCommand(LcdCommand lcd) {
    super(
        lcd,
        "keys",
        "Prints a line for each key as it comes.",
        "The lines are up, down, left, right, select, clockwise and anticlockwise. An arrow key"
            + " repeats while it is held. The screen stays as it is.");
    syntax.value("--count N", Integer.class, given -> left = given, "Stops after this many keys.");
    syntax.value("--seconds N", Double.class, given -> seconds = given, "Stops after this long.");
  }

  @Override
  public Integer call() throws IOException {
    if (left < 1) {
      throw new IllegalArgumentException("--count takes 1 or more, not " + left + ".");
    }
    Duration length = Options.length(seconds);
    try (Run run = new Run(lcd, Pace.ANIMATED, lcd.environment.withOutputOnError());
        KeyInput input = new KeyInput(lcd, run.connection())) {
      input.requireKeys();
      Keys keys =
          run.share(lcd.namesLight() ? Keep.TEXT : Keep.TEXT_AND_LIGHT, Duration.ZERO).keys();
      keys.listen(this::print);
      input.await(keys, done, length);
    }
    return LcdCommand.DONE;
  }

  private void print(KeyEvent event) {
    boolean repeats = event.kind() == KeyEvent.Kind.REPEAT && event.key() != Key.SELECT;
    if (done.isDone() || (event.kind() != KeyEvent.Kind.PRESS && !repeats)) {
      return;
    }
    PrintWriter out = lcd.environment.out();
    out.println(event.key().name().toLowerCase(Locale.ROOT));
    left--;
    // An error means that the pipe's reader has ended.
    if (out.checkError() || left == 0) {
      done.complete(null);
    }
  }
}
