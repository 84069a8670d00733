package dev.lcd4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupCommandTest {
  @TempDir Path folder;

  private Outcome simulate(boolean terminal, String answers, Path file) {
    var in = new ByteArrayInputStream(answers.getBytes(StandardCharsets.UTF_8));
    return Outcome.run(in, terminal, "setup", "--simulate", "--save", file.toString());
  }

  @Test
  void simulatedSetupSavesAFileWithWhichShowWorks() {
    Path file = folder.resolve("new/lcd.conf");
    Outcome setup = simulate(true, "1\n1\n2\n16\nyes\n1\n", file);
    assertThat(setup.out()).contains("│...4...8..12..16│", "│Ready");
    assertThat(setup.exit()).as(setup.err()).isZero();
    assertThat(Outcome.of("--options", file.toString(), "show", "Hello").rows())
        .containsExactly("Hello", "");
  }

  @Test
  void answersFromAPipeConfirmNothing() {
    Outcome setup = simulate(false, "1\n".repeat(20), folder.resolve("lcd.conf"));
    assertThat(setup.err()).contains("no terminal", "--i2c", "--model", "--rom");
    assertThat(setup.exit()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void placeThatCannotTakeTheFileIsRefusedBeforeAnyQuestion() {
    simulate(true, "", folder).assertFailed(1, "not an ordinary file");
  }
}
