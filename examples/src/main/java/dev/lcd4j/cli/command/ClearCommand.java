package dev.lcd4j.cli.command;

import dev.lcd4j.cli.handover.BacklightChange;
import dev.lcd4j.cli.handover.Change;
import dev.lcd4j.cli.handover.Text;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Blanks the screen or one row. */
final class ClearCommand extends Subcommand {
  private @Nullable Integer row;

  ClearCommand(LcdCommand lcd) {
    super(
        lcd,
        "clear",
        "Blanks the screen or one row.",
        "The backlight stays as it is, unless you add --backlight-off or --colour.");
    syntax.value(
        "--row N",
        Integer.class,
        given -> row = given,
        "Blanks only this row, or gives it back to a running command. The top row is 0.");
  }

  @Override
  public Integer call() throws IOException {
    int first = row == null ? 0 : row;
    int room = ShowCommand.rowsFrom(first, lcd.options.model());
    Text blank = new Text(first, row == null ? room : 1, List.of(), Text.Align.LEFT, false);
    try (Run run = Run.brief(lcd)) {
      Run.Keep keep = lcd.namesLight() ? Run.Keep.TEXT : Run.Keep.TEXT_AND_LIGHT;
      Sharing.Alone alone = () -> run.open(keep).drawOver(blank::draw);
      if (row == null) {
        alone.run();
      } else {
        BacklightChange light = lcd.namesLight() ? run.givenBacklight() : null;
        run.handOver(new Change(blank, Map.of(), false, Duration.ZERO, light), alone);
      }
    }
    return LcdCommand.DONE;
  }
}
