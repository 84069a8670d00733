package dev.lcd4j.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.command.LcdCommand;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

class HelpPageTest {
  private static final CommandSpec LCD = LcdCommand.grammar().getCommandSpec();

  @Test
  void firstScreenOfASmallTerminalHasEveryCommandAndTheCommonOptions() {
    List<String> lines = Outcome.of("--help").out().lines().toList();
    assertThat(lines).allMatch(line -> line.length() <= 80);
    assertThat(lines.stream().limit(24).map(line -> line.strip().split(" ", 2)[0]))
        .containsAll(LCD.subcommands().keySet())
        .contains("--model", "--i2c", "--simulate", "--options");
  }

  @Test
  void everyOptionIsListed() {
    assertThat(Outcome.of("--help").out()).contains(LCD.optionsMap().keySet());
  }

  @Test
  void helpOfACommandHasItsOwnOptionsThoughItsArgumentIsMissing() {
    Outcome help = Outcome.of("replay", "--help");
    assertThat(help.out()).startsWith("Usage: lcd replay").contains("--wire", "--i2c");
    assertThat(Outcome.of("help", "replay")).isEqualTo(help);
  }
}
