package dev.lcd4j.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.cli.Outcome;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that go on reading or drawing. */
class StreamsTest {
  @Test
  void tailKeepsTheLastLineOnTheBottomRow() {
    assertThat(Outcome.fed("one\ntwo\nthree\n", "tail").rows()).containsExactly("two", "three");
    assertThat(Outcome.fed("0123456789abcdefXY", "tail").rows())
        .containsExactly("0123456789abcdef", "XY");
    assertThat(Outcome.fed("10%\r20%", "tail").rows()).containsExactly("20%", "");
  }

  @Test
  void tailClipsLongLinesIfAsked() {
    String log = "old\n0123456789abcdefXY\r#\n0123456789abcdeガ!\n";
    assertThat(Outcome.fed(log, "tail", "--no-wrap").rows())
        .containsExactly("#123456789abcdef", "0123456789abcde");
  }

  @ParameterizedTest
  @CsvSource({"1.9, one", "2.1, two", "4.1, one"})
  void framesTurnsTheFilesPagesRoundAndRound(String seconds, String top, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("pages"), "one\ftwo\f\n");
    Path options = Files.writeString(folder.resolve("lcd.conf"), "page-seconds = 2");
    assertThat(
            Outcome.ofLine(
                    "frames --options %s --file %s --seconds %s".formatted(options, file, seconds))
                .rows())
        .containsExactly(top, "");
    assertThat(Outcome.fed("piped", "frames", "--options", options.toString()).rows())
        .containsExactly("piped", "");
    Outcome.fed("piped", "frames", "--page-seconds", "2").assertFailed(2, "--file");
  }

  @Test
  void framesScrollsLongRowsAfterARest(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("pages"), "abcdefghijklmnopqrs\nshort");
    String line = "frames --scroll --scroll-step 500 --page-seconds 9 --seconds 2.2 --file " + file;
    assertThat(Outcome.ofLine(line).rows()).containsExactly("cdefghijklmnopqr", "short");
  }

  @Test
  void tailSkipsScreensThatAreOutOfDate() {
    String log =
        IntStream.range(0, 5000).mapToObj(i -> "line " + i + "\n").collect(Collectors.joining());
    Outcome outcome = Outcome.fed(log, "tail", "--verbose");
    assertThat(outcome.out()).contains("line 4998", "line 4999");
    assertThat(outcome.err().lines().filter(line -> line.contains(" write "))).hasSize(16);
  }

  @Test
  void characterThatArrivesAByteAtATimeIsWhole() {
    InputStream trickle =
        new ByteArrayInputStream("\uFEFF€ e\u0301".getBytes(UTF_8)) {
          @Override
          public int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1);
          }

          @Override
          public int available() {
            return 0;
          }
        };
    assertThat(Outcome.run(trickle, false, "tail").rows()).containsExactly("€ é", "");
  }

  @Test
  void framesWritesOnlyTheCellsThatChanged() {
    Outcome outcome = Outcome.fed("09:15:00\f09:15:01\f\n", "frames", "--verbose");
    assertThat(outcome.out()).contains("│09:15:01 ");
    assertThat(outcome.err().lines().filter(line -> line.contains(" write "))).hasSize(9);
  }

  @Test
  void terminalIsRedrawnInPlaceAndAPipeGetsOnlyTheLastPage() {
    byte[] pages = "first\fsecond".getBytes(UTF_8);
    assertThat(Outcome.fed(pages, "frames").rows()).containsExactly("second", "");
    String live = Outcome.run(new ByteArrayInputStream(pages), true, "frames").out();
    assertThat(live).containsSubsequence("\0337", "\0338┌", "first", "\0338┌", "second");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clock", "sysmon", "marquee", "charset"})
  void demoIsListedAndFitsEveryModel(String demo) {
    assertThat(Outcome.of("demo").out()).contains(demo);
    for (Model model : Model.all()) {
      List<String> rows =
          Outcome.of("demo", demo, "--seconds", "4", "--model", model.name()).rows();
      assertThat(String.join("", rows)).as(model.name()).isNotBlank();
    }
  }

  @Test
  void tailErasesAndPositionsAsAVt100() {
    assertThat(Outcome.fed("Copying files\r\033[KDone", "tail").rows()).containsExactly("Done", "");
    assertThat(Outcome.fed("old\033[2J\033[Hnew", "tail").rows()).containsExactly("new", "");
    assertThat(Outcome.fed("top\033[2;1Hlow", "tail").rows()).containsExactly("top", "low");
  }

  @Test
  void savedProgressLineIsNotTakenForLinesThatEndWithCr(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "Copying files\r\033[KDone");
    assertThat(Outcome.of("tail", "--file", file.toString()).rows()).containsExactly("Done", "");
  }

  // What "clear" prints for xterm, for the Linux console and a VT100, and for older terminals.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\033[H\033[2J\033[3J",
        "\033[3J\033[H\033[2J",
        "\033[H\033[J",
        "\033[2J\033[H",
        "\033c"
      })
  void whatClearPrintsEndsAPage(String clear) {
    for (String input : List.of("first\nold\n@second\n", "@first\nold\n@second\n@")) {
      byte[] pages = input.replace("@", clear).getBytes(UTF_8);
      assertThat(Outcome.fed(pages, "frames").rows()).containsExactly("second", "");
      assertThat(Outcome.run(new ByteArrayInputStream(pages), true, "frames").out())
          .containsSubsequence("│first ", "│old ", "│second ");
    }
  }

  @Test
  void demoMovesOn() {
    assertThat(Outcome.ofLine("demo marquee --model 20x4 --seconds 2").rows().get(3))
        .endsWith(" step 7");
  }
}
