package dev.lcd4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "replay @/a --png @/a",
        "--png @/./a replay @/a",
        "replay @/a --png @/link",
        "replay @/hard --png @/a",
        "show --file @/a --trace @/a",
        "tail --file @/a --gif @/a",
        "--glyphs @/a show x --png @/a",
        "--options @/a wiring --svg @/a",
        "show x --png @/new --trace @/./new"
      })
  void outputIsNeverAnInputOrAnotherOutput(String line, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "# precious");
    Files.createSymbolicLink(folder.resolve("link"), file);
    Files.createLink(folder.resolve("hard"), file);
    Outcome.ofLine(line.replace("@", folder.toString())).assertFailed(2, "would overwrite");
    assertThat(file).hasContent("# precious");
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "show x --contrast 3 --png, contrast",
    "tail --colour ff0000 --gif, colour",
    "backlight 00ff00 --trace, colour",
    "demo clock --model aqm0802 --contrast 99 --gif, 99"
  })
  void optionThatTheModuleRefusesLeavesAnEarlierOutput(
      String line, String cause, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "precious");
    Outcome.ofLine(line + " " + file).assertFailed(2, cause);
    assertThat(file).hasContent("precious");
  }
}
