package dev.lcd4j.cli.command;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.options.Syntax;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Changes the light, and nothing else. */
final class BacklightCommand implements Callable<Integer> {
  private final LcdCommand lcd;
  private String wanted = "";

  BacklightCommand(LcdCommand lcd) {
    this.lcd = lcd;
  }

  CommandSpec spec() {
    Syntax syntax =
        Syntax.of(
            this,
            "backlight",
            "Changes the light, and nothing else.",
            "A light on a GPIO pin outlasts the command only where the kernel keeps a freed pin's level;"
                + " a mainline kernel does not.");
    syntax.parameter(
        "on|off|RRGGBB",
        String.class,
        given -> wanted = given,
        "On is the colour that it last had.");
    return syntax.command();
  }

  @Override
  public Integer call() throws IOException {
    Colour colour = colour();
    try (Run run = Run.brief(lcd)) {
      run.light(colour);
    }
    return LcdCommand.DONE;
  }

  private @Nullable Colour colour() {
    return switch (wanted.strip().toLowerCase(Locale.ROOT)) {
      case "on" -> lcd.options.colour().orElse(null);
      case "off" -> Colour.BLACK;
      default -> hex();
    };
  }

  private Colour hex() {
    try {
      return Colour.of(wanted);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "backlight takes on, off or RRGGBB, as in ff8000, not \"" + wanted + "\".", e);
    }
  }
}
