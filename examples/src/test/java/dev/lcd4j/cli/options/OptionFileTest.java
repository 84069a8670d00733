package dev.lcd4j.cli.options;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionFileTest {
  @TempDir Path folder;

  private String file(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("lcd.conf"), text.getBytes(charset)).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--model 20x4\n--simulate\n--rs 25 --en 24 --data 23,17,18,22\n",
        "# kitchen\r\nModel = \"20x4\" # the big one\r\n\r\nsimulate = true\r\nbusy-flag = false\r\n",
        "\uFEFF  --model=20x4\t"
      })
  void optionsAreReadAsPeopleWriteThem(String text) throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      assertThat(Outcome.of("--options", file(text, charset), "show", "x").rows()).hasSize(4);
    }
  }

  @Test
  void commandLineWinsWhereverItStands() throws IOException {
    String file = file("model 20x4", UTF_8);
    assertThat(Outcome.of("--model", "8x1", "show", "x", "--options=" + file).rows()).hasSize(1);
    assertThat(Outcome.of("--options", file, "show", "x", "--model", "8x1").rows()).hasSize(1);
  }

  @Test
  void flagMayStandInTheFileAndOnTheCommandLine() throws IOException {
    String file = file("simulate\nrs 25\nen 24\ndata 23, 17, 18, 22", UTF_8);
    assertThat(Outcome.of("--options", file, "--simulate", "show", "x").rows()).startsWith("x");
    assertThat(Outcome.of("--options", file, "show", "x", "--simulate").rows()).startsWith("x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "modle = 20x4 | is not an option",
        "rs = twenty | as in 25 or GPIO25",
        "busy-flag = no | true or false",
        "options = other | is not an option"
      })
  void mistakeGetsItsLine(String line, String words) throws IOException {
    Outcome.of("--options", file("# first\n" + line, UTF_8), "show", "x")
        .assertFailed(1, "line 2", words);
  }

  @Test
  void missingOrHugeFileIsRefused() throws IOException {
    Outcome.of("--options", "nowhere", "models").assertFailed(1, "no such file");
    Outcome.of("--options", file("#".repeat(70_000), UTF_8), "models").assertFailed(1, "64 KiB");
  }
}
