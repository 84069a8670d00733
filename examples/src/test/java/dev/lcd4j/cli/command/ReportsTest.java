package dev.lcd4j.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that only print. */
class ReportsTest {
  @Test
  void modelsListsEveryName() {
    assertThat(Outcome.of("models").out().lines().skip(1).map(line -> line.split(" ")[0]))
        .containsExactlyElementsOf(Model.all().stream().map(Model::name).toList());
  }

  @Test
  void modelsKeepsItsColumnsApart() {
    assertThat(Outcome.of("models").out().lines())
        .allSatisfy(line -> assertThat(line.split(" {2,}", -1)).hasSize(5));
  }

  @Test
  void wiringPrintsAndDrawsTheUsersOwnPins(@TempDir Path folder) {
    Path svg = folder.resolve("mine.svg");
    Outcome outcome = Outcome.ofLine("wiring --rs 26 --en 19 --data 13,6,5,12 --svg " + svg);
    assertThat(outcome.out()).containsPattern("RS +26 +37");
    assertThat(svg).content(UTF_8).contains("<svg", "GPIO 26");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--model grove-rgb | at 0x3E on I²C bus 1 | LV1",
        "--model aqm1602 --i2c 0:3e | at 0x3E on I²C bus 0 | 1 (3.3 V)",
        "--model aqm0802 --supply 5 | booster | LV1",
        "--model weh002004 | leave unconnected | 1 (3.3 V)",
        "--i2c 0x20 --layout adafruit-plate | plate at 0x20 | LV1",
        "--i2c 0x21 --layout mcp23008 | backpack at 0x21 | P3 is D4",
        "--buffered | 74HCT541 | GPIO 18 (D6)",
        "--gpio-chip gpiochip1 --rs 70 --en 71 --data 72,73,74,75 | gpiochip1 | Line"
      })
  void wiringKnowsEachKindOfHardware(String options, String first, String second) {
    assertThat(Outcome.ofLine("wiring " + options).out()).contains(first, second);
  }

  @Test
  void buffersAreRefusedOnI2c() {
    assertThat(Outcome.ofLine("wiring --model grove --buffered").err()).contains("not on I²C");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--model grove-rgb", "--model aqm0802", "--i2c 0x20 --layout mcp23008"})
  void doctorWarnsOfPullUpsOnI2c(String options) {
    Outcome outcome = Outcome.ofLine("doctor --simulate " + options);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).contains("pull SDA and SCL up", "test pattern");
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
