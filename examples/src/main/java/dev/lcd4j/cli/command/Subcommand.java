package dev.lcd4j.cli.command;

import dev.lcd4j.cli.options.Syntax;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/** A command that adds its options to a {@link Syntax} in its constructor. */
abstract class Subcommand implements Callable<Integer> {
  final LcdCommand lcd;
  final Syntax syntax;

  Subcommand(LcdCommand lcd, String name, String... description) {
    this.lcd = lcd;
    syntax = Syntax.of(this, name, description);
  }

  final CommandSpec spec() {
    return syntax.command();
  }
}
