package dev.lcd4j.cli.command;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.handover.BacklightChange;
import dev.lcd4j.cli.handover.Change;
import java.io.IOException;
import java.util.Locale;

/** Changes the backlight, and nothing else. */
final class BacklightCommand extends Subcommand {
  private String wanted = "";

  BacklightCommand(LcdCommand lcd) {
    super(
        lcd,
        "backlight",
        "Changes the backlight, and nothing else.",
        "A backlight on a GPIO pin outlasts the command only where the kernel keeps a freed pin's level;"
            + " a mainline kernel does not.");
    syntax.parameter(
        "on|off|RRGGBB|N%",
        String.class,
        given -> wanted = given,
        "The state, a colour or a brightness. With on, it is as it last was.");
  }

  @Override
  public Integer call() throws IOException {
    BacklightChange change = change(wanted.strip().toLowerCase(Locale.ROOT));
    try (Run run = Run.brief(lcd)) {
      run.handOver(Change.of(change), () -> run.light(change));
    }
    return LcdCommand.DONE;
  }

  private BacklightChange change(String word) {
    if (word.endsWith("%") && word.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+) ?%")) {
      double percent = Double.parseDouble(word.replace("%", ""));
      return percent == 0
          ? BacklightChange.OFF
          : new BacklightChange(true, null, (int) Math.max(1, Math.round(percent)));
    }
    return switch (word) {
      case "on" -> new BacklightChange(true, lcd.options.colour().orElse(null), 0);
      case "off" -> BacklightChange.OFF;
      default -> new BacklightChange(true, hex(), 0);
    };
  }

  private Colour hex() {
    try {
      return Colour.of(wanted);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "backlight takes on, off or RRGGBB, as in ff8000, or a brightness, as in 30%, not \""
              + wanted
              + "\".",
          e);
    }
  }
}
