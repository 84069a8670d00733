package dev.lcd4j.cli;

import dev.lcd4j.cli.command.LcdCommand;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.input.RawArguments;

/** The command's entry point. */
public final class Lcd {
  private Lcd() {}

  public static void main(String[] args) {
    System.exit(LcdCommand.run(RawArguments.asUtf8(args), Environment.ofProcess()));
  }
}
