package dev.lcd4j.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that only print. */
class ReportsTest {
  @Test
  void modelsListsEveryName() {
    assertThat(Outcome.of("models").out().lines().skip(1).map(line -> line.split(" ")[0]))
        .containsExactlyElementsOf(Model.all().stream().map(Model::name).toList());
  }

  @Test
  void wiringPrintsAndDrawsTheUsersOwnPins(@TempDir Path folder) {
    Path svg = folder.resolve("mine.svg");
    Outcome outcome = Outcome.ofLine("wiring --rs 26 --en 19 --data 13,6,5,12 --svg " + svg);
    assertThat(outcome.out()).containsPattern("RS +26 +37");
    assertThat(svg).content(UTF_8).contains("<svg", "GPIO 26");
  }

  @Test
  void doctorSaysThatItTestedASimulation() {
    Outcome outcome = Outcome.ofLine("doctor --simulate --busy-flag --model lm4307");
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).contains("is simulated", "level shifter", "900 mA", "about 190 kHz");
  }

  @Test
  void doctorWithoutTheBusyFlagClaimsNothingOfTheModule() {
    assertThat(Outcome.of("doctor").out())
        .contains("was not checked", "a row of blocks", "wrong letters", "half a row")
        .doesNotContain("The module answers");
  }

  @Test
  void completionKnowsCommandsOptionsAndModels() {
    assertThat(Outcome.of("completion").out())
        .contains("replay", "--busy-flag", "wd-c2401p", "sysmon");
  }

  @Test
  void helpListsTheCommands() {
    assertThat(Outcome.of("-h")).isEqualTo(Outcome.of("--help"));
    assertThat(Outcome.of("--help").out()).contains("show", "tail", "frames", "doctor", "replay");
  }
}
