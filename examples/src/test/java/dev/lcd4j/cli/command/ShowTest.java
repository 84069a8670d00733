package dev.lcd4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShowTest {
  @TempDir Path folder;

  @Test
  void pipedOutputIsTheScreenInAFrameAndNothingElse() {
    assertThat(Outcome.of("--model", "8x2", "show", "Café", "far too long"))
        .isEqualTo(new Outcome(0, "┌────────┐\n│Café    │\n│far too │\n└────────┘\n", ""));
  }

  @Test
  void everyArgumentKeepsARow() {
    assertThat(Outcome.of("show", "Song\n(live)", "Playing").rows())
        .containsExactly("Song", "Playing");
  }

  @Test
  void optionsMayFollowTheCommand() {
    assertThat(Outcome.of("show", "a", "--model", "LM4416", "b").rows())
        .containsExactly("a", "b", "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-5°C", "@home", "-", "-hello", "%s", "a=b", "-- --"})
  void rowThatLooksSpecialIsText(String row) {
    assertThat(Outcome.of("show", row).rows()).containsExactly(row, "");
  }

  @Test
  void rowThatLooksLikeAnOptionNeedsTwoDashesBeforeIt() {
    Outcome.of("show", "--modle", "x").assertFailed(2, "--modle", "put -- before it");
    assertThat(Outcome.of("show", "--", "--model").rows()).containsExactly("--model", "");
  }

  @Test
  void escapeSequencesReachNeitherTheGlassNorTheTerminal() {
    Outcome outcome = Outcome.of("show", "\033[31mred\033[0m\1\033]0;title\7");
    assertThat(outcome.rows()).containsExactly("red", "");
    assertThat(Outcome.of("--model", "\033[2J", "show").err()).doesNotContain("\033");
  }

  static Stream<Arguments> savedForms() {
    return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")
        .flatMap(
            charset ->
                Stream.of("\n", "\r\n", "\r")
                    .map(end -> Arguments.of(Charset.forName(charset), end)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void everyWayOfSavingGivesTheSameScreen(Charset charset, String end) throws IOException {
    String text = "Café 5 €" + end + "Grüße" + end;
    List<String> forms = new ArrayList<>();
    if (!charset.name().equals("UTF-32LE")) {
      forms.add(text);
    }
    if (charset.name().startsWith("UTF")) {
      forms.add("\uFEFF" + text);
    }
    for (String form : forms) {
      String file = Files.write(folder.resolve("page"), form.getBytes(charset)).toString();
      assertThat(Outcome.fed(form.getBytes(charset), "show").rows())
          .containsExactly("Café 5 €", "Grüße");
      for (String command : List.of("show", "frames", "tail")) {
        assertThat(Outcome.of(command, "--file", file).rows())
            .as(command)
            .containsExactly("Café 5 €", "Grüße");
      }
    }
  }

  @Test
  void pageOfOneMebibyteIsShownAndALargerOneRefused() {
    assertThat(Outcome.fed("x".repeat(1 << 20), "show").rows()).containsExactly("x".repeat(16), "");
    Outcome.fed("x".repeat((1 << 20) + 1), "show").assertFailed(1, "over 1 MiB");
  }

  @Test
  void fileThatCannotBeReadIsNamed() {
    Outcome.of("show", "--file", "nowhere.txt").assertFailed(1, "nowhere.txt", "no such file");
    Outcome.of("show", "--file", folder.toString()).assertFailed(1, "is a folder");
  }

  @Test
  void romOptionChoosesTheCodes() {
    assertThat(Outcome.of("show", "--verbose", "ä").err()).contains("E1  DDRAM");
    assertThat(Outcome.of("show", "--verbose", "--rom", "a02", "ä").err()).contains("E4  DDRAM");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--model wd-c2401p",
        "--model 40x4",
        "--simulate --rs 1 --en 2 --data 3,4,5,6 --rw 7 --busy-flag",
        "--simulate --i2c 1:0x3f --layout mjkdz --i2c-speed 100",
        "--oscillator 100 --backlight-off"
      })
  void traceReplaysToTheSameScreenAndAPictureIsWritten(String options) throws IOException {
    Path trace = folder.resolve("trace.vcd");
    Path png = folder.resolve("shown.png");
    Outcome shown = Outcome.ofLine(options + " show Łódź --trace " + trace + " --png " + png);
    Outcome replayed = Outcome.ofLine(options + " replay " + trace);

    assertThat(shown.rows()).startsWith("Łódź");
    assertThat(replayed.out()).startsWith(shown.out()).contains("No timing faults.");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(16 * 5);
  }

  @Test
  void refusedCommandLeavesAnEarlierTraceAsItWas() throws IOException {
    Path trace = Files.writeString(folder.resolve("trace.vcd"), "earlier");
    Outcome.of("show", "--trace", trace.toString(), "--file", "nowhere").assertFailed(1, "nowhere");
    assertThat(trace).hasContent("earlier");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Door open\nCall home",
        "Door open\r\nCall home\n",
        "Door open\nCall home\nclipped"
      })
  void lineEndInAnArgumentStartsARow(String text) {
    assertThat(Outcome.of("show", text).rows()).containsExactly("Door open", "Call home");
  }

  @Test
  void rowObeysNoSequence() {
    assertThat(Outcome.of("show", "old\033[2J\033[2;1Hnew").rows()).containsExactly("oldnew", "");
  }

  @Test
  void longRowScrollsAndAShortOneStandsStill() {
    assertThat(
            Outcome.of("show", "--scroll", "--seconds", "1", "0123456789abcdefghij", "short")
                .rows())
        .containsExactly("3456789abcdefghi", "short");
    assertThat(
            Outcome.fed("short\n0123456789abcdefghij\n", "show", "--scroll", "--seconds=.4").rows())
        .containsExactly("short", "123456789abcdefg");
  }

  @Test
  void rowsAreAlignedByTheirCells() {
    assertThat(Outcome.ofLine("show --align right ガ 0123456789abcdefXY").rows())
        .containsExactly("              ｶﾞ", "0123456789abcdef");
    for (String middle : new String[] {"centre", "CENTER"}) {
      assertThat(Outcome.ofLine("show e\u0301a --align " + middle).rows())
          .containsExactly("       éa", "");
    }
    Outcome.ofLine("show --align middle x").assertFailed(2, "left, centre or right");
  }

  @Test
  void bigDigitsTakeTheRowsThatAreLeft() {
    assertThat(Outcome.ofLine("show --big --align left 0").rows()).containsExactly("█▔█", "█▂█");
    assertThat(Outcome.ofLine("--model 20x4 show --row 1 --big --align right 0 bar").rows())
        .map(row -> row.replace(" ".repeat(17), ">"))
        .containsExactly("", ">█▔█", ">█▂█", ">bar");
    assertThat(Outcome.ofLine("--model 8x1 show --big 12").rows()).containsExactly("   12");
  }

  @Test
  void gifHasAFrameForEachStep() throws IOException {
    Path gif = folder.resolve("run.gif");
    Outcome.ofLine("show --scroll --seconds 1 0123456789abcdefghij --gif " + gif).rows();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(4);
    }
    Outcome.ofLine("show x --gif " + folder.resolve("no/run.gif"))
        .assertFailed(1, "folder is missing");
  }

  @Test
  void windowWithNoScreenIsAnError() {
    Outcome.of("show", "x", "--window").assertFailed(1, "screen");
  }
}
