package dev.lcd4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoctorCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"--i2c 0x3e", "--i2c 1:62 --supply 5 --rom a00", "--i2c 3e --simulate"})
  void nothingIsSentTo3eUntilTheModelOrTheLayoutIsKnown(String options) {
    MockBus aqm = MockBus.of(Model.AQM1602.withSupply(Supply.FIVE_VOLTS));
    String[] line = ("doctor " + options).split(" ");
    Outcome outcome = Outcome.run(InputStream.nullInputStream(), false, w -> aqm, List.of(), line);
    assertThat(outcome.out()).contains("Nothing was sent to 0x3E", "--supply 5", "--layout");
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(aqm.traffic().i2cWrites()).isZero();
  }

  @Test
  void modelOrLayoutLets3eBeTestedAlsoFromAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("lcd.conf"), "model = aqm0802\n");
    for (String told : List.of("--model grove", "--layout ywrobot", "--options " + file)) {
      assertThat(Outcome.ofLine(told + " --simulate --i2c 0x3e doctor").out())
          .contains("A test pattern was sent");
    }
  }

  @Test
  void pinsThatIdleHighGetTheWarningOfTheWiringCommand() {
    String pins = " --rs 25 --en 2 --rw 3 --data 23,17,27,22";
    for (String command : List.of("wiring", "doctor --simulate")) {
      assertThat(Outcome.ofLine(command + pins).out().replaceAll("\\s+", " "))
          .contains("Move R/W off GPIO 3", "Move E off GPIO 2", "put 5 V on the Pi's pins");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0x6b, waveshare-mono",
    "1:0x60, grove-rgb",
    "0x62, grove-rgb",
    "0x30, grove-rgb",
    "0x70, grove-rgb"
  })
  void addressOfABacklightChipLeadsTo3e(String address, String model) {
    Outcome.of("--i2c", address, "doctor").assertFailed(2, "backlight's chip", "--i2c 0x3e", model);
  }

  @Test
  void outputIsAReportWithNothingPrivateInIt(@TempDir Path folder) throws IOException {
    String text = "model = 20x4\nrs = 1\nen = 4\ndata = 5,6,7,8\ngpio-chip = /home/alice/chip\n";
    Path file = Files.writeString(folder.resolve("lcd.conf"), text + "glyphs = " + folder + "/g");
    assertThat(Outcome.of("--options", file.toString(), "doctor").out())
        .startsWith("lcd    lcd4j ")
        .contains("\nboard  ", "\nkernel " + System.getProperty("os.name"), "\nFAULT  ")
        .contains(System.getProperty("os.version"), "--model 20x4 --rs 1 --en 4 --data 5,6,7,8")
        .doesNotContain("alice", folder.toString());
  }

  @ParameterizedTest
  @CsvSource({"0x7c, 0x3E", "0x4e, 0x27"})
  void addressInEightBitsLeadsToTheOneInSeven(String given, String meant) {
    Outcome.of("--i2c", given, "doctor").assertFailed(2, "eight bits", meant);
  }
}
