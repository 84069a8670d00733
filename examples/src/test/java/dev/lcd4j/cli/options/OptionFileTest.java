package dev.lcd4j.cli.options;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.command.LcdCommand;
import dev.lcd4j.internal.config.CommandOptions;
import dev.lcd4j.internal.config.Option;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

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
        "; kitchen\nmodel: “20x4”\nBUSY_FLAG: false",
        "--simulate \\\n  --model 20x4 \\\n  --i2c 0x27",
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
  void everyFileCountsOnEitherSideOfTheCommand() throws IOException {
    String first = "--options=" + Files.writeString(folder.resolve("a"), "model 8x1\nrow 1");
    String second = "--options=" + Files.writeString(folder.resolve("b"), "model 20x4");
    assertThat(Outcome.of(first, "show", "x", second).rows()).containsExactly("", "x", "", "");
    assertThat(Outcome.of(first, second, "show", "x").rows()).containsExactly("", "x", "", "");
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
        "align = right. | left, centre or right",
        "for = 0 | --for takes seconds",
        "idle = -5 | --idle takes seconds",
        "page-seconds = 2,5 | as in 5 or 0.5",
        "scroll-step = 0 | milliseconds",
        "options = other | is not an option"
      })
  void mistakeGetsItsLine(String line, String words) throws IOException {
    Outcome.of("--options", file("# first\n" + line, UTF_8), "show", "x")
        .assertFailed(1, "line 2", words);
  }

  @Test
  void glyphFileIsFoundBesideTheOptionFileOrItsLinksTarget() throws IOException {
    Files.writeString(folder.resolve("g.txt"), "♥\n#...#\n");
    Path file = Path.of(file("glyphs = g.txt", UTF_8));
    Path link = Files.createDirectory(folder.resolve("etc")).resolve("link");
    for (Path named : List.of(file, Files.createSymbolicLink(link, file))) {
      Outcome outcome = Outcome.of("--options", named.toString(), "--verbose", "show", "♥");
      assertThat(outcome.exit()).as(outcome.err()).isZero();
      assertThat(outcome.err()).contains("11  CGRAM");
    }
    Outcome.of("--options", file("\nglyphs = h.txt", UTF_8), "show", "x")
        .assertFailed(1, "line 2", folder.resolve("h.txt").toString());
  }

  @Test
  void glyphFileBesideTheOptionFileIsNotWrittenOver() throws IOException {
    String glyphs = Files.writeString(folder.resolve("g.txt"), "♥\n#...#\n").toString();
    Outcome.of("--options", file("glyphs = g.txt", UTF_8), "show", "x", "--png", glyphs)
        .assertFailed(2, "would overwrite");
  }

  @Test
  void optionOfOneCommandReachesThatCommandOnly() throws IOException {
    String file = file("row = 1\nsample-rate = 24\nbuffered", UTF_8);
    assertThat(Outcome.of("--options", file, "show", "x").rows()).containsExactly("", "x");
    assertThat(Outcome.of("--options", file, "show", "--row=0", "x").rows()).startsWith("x");
    assertThat(Outcome.of("--options", file, "wiring").out()).contains("74HCT");
    Outcome.of("--options", file("\nrow = top", UTF_8), "show", "x")
        .assertFailed(1, "line 2", "--row takes a whole number");
  }

  @Test
  void driverKnowsEveryOptionOfEveryCommand() {
    CommandLine lcd = LcdCommand.grammar();
    List<String> known = new ArrayList<>(CommandOptions.NAMES);
    Stream.of(Option.values()).map(Option::key).forEach(known::add);
    known.addAll(List.of("options", "help", "version"));
    known.remove(CommandOptions.DEFAULT);
    assertThat(
            lcd.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .map(option -> option.longestName().substring(2)))
        .as("Keep the driver's CommandOptions in step, so that option files take the same names")
        .isSubsetOf(known);
  }

  @Test
  void missingOrHugeFileIsRefused() throws IOException {
    Outcome.of("--options", "nowhere", "models").assertFailed(1, "no such file");
    Outcome.of("--options", file("#".repeat(70_000), UTF_8), "models").assertFailed(1, "64 KiB");
  }

  static Stream<String> flags() {
    return LcdCommand.grammar().getCommandSpec().options().stream()
        .filter(
            option ->
                option.type() == boolean.class && !option.usageHelp() && !option.versionHelp())
        .map(option -> option.longestName().substring(2));
  }

  private static boolean valueOf(String flag, String... args) throws IOException {
    Options options = new Options();
    Syntax lcd = Syntax.of(new Object(), "lcd");
    options.declare(lcd.inherited());
    CommandLine parser =
        new CommandLine(lcd.command())
            .addSubcommand(Syntax.of(new Object(), "show").command())
            .addSubcommand(Syntax.of(new Object(), "tail").command())
            .setOverwrittenOptionsAllowed(true);
    OptionFiles.load(parser.parseArgs(args), options, DefaultFile.NONE);
    return Stream.of(Option.values())
        .filter(option -> option.key().equals(flag))
        .findFirst()
        .map(options::has)
        .orElseGet(() -> parser.getCommandSpec().findOption(flag).getValue());
  }

  @ParameterizedTest
  @MethodSource("flags")
  void lastValueOfAFlagWins(String flag) throws IOException {
    String on = "--options=" + Files.writeString(folder.resolve("on"), flag + " = true");
    String off = "--options=" + Files.writeString(folder.resolve("off"), flag + " = FALSE");
    String both = "--options=" + file("--%s\n%<s = false".formatted(flag), UTF_8);
    assertThat(valueOf(flag, both, "show")).isFalse();
    assertThat(valueOf(flag, on, off, "show")).isFalse();
    assertThat(valueOf(flag, on, "tail", off)).isFalse();
    assertThat(valueOf(flag, on, "show", "--" + flag + "=false")).isFalse();
    assertThat(valueOf(flag, "--" + flag, "tail", "--" + flag + "=false")).isFalse();
    assertThat(valueOf(flag, off, on, "show")).isTrue();
    assertThat(valueOf(flag, off, "show", "--" + flag)).isTrue();
    assertThat(valueOf(flag, "--" + flag, off, "tail")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"true, false, false", "false, true, true"})
  void readWriteRisesOnlyIfTheBusyFlagIsOnInTheEnd(String first, String last, boolean rises)
      throws IOException {
    String pins = "simulate\nrs 25\nen 24\ndata 23,17,18,22\nrw 27\n";
    Path trace = folder.resolve("trace.vcd");
    String file = file(pins + "busy-flag = " + first + "\nbusy-flag = " + last, UTF_8);
    assertThat(Outcome.of("--options", file, "show", "x", "--trace", trace.toString()).rows())
        .startsWith("x");
    assertThat(trace).content().contains("$var wire 1 b RW $end");
    // The module pulls it up until the pin is claimed.
    List<String> changes = Files.readAllLines(trace);
    assertThat(changes.lastIndexOf("1b") > changes.indexOf("0b")).isEqualTo(rises);
  }

  // A pattern that went back over such a run took a quarter of a minute for each.
  @Test
  @Timeout(30)
  void longRunOfOneCharacterIsReadAtOnce() throws IOException {
    for (String start :
        List.of("heal = ", "rs ", "data ", "i2c ", "model ", "colour ", "layout ", "keys up", "")) {
      for (String run : List.of(" ", "1", "-", "\"", "1,")) {
        String line = "simulate\n" + start + run.repeat(60_000 / run.length()) + "x";
        Outcome outcome = Outcome.of("--options", file(line, UTF_8), "show", "x");
        assertThat(outcome.exit()).as(start + run).isNotZero();
        assertThat(outcome.err()).hasSizeLessThan(1000).doesNotContain("Exception", "Error");
      }
    }
  }

  @Test
  void whatIsTypedDisplacesWhatClashesWithItInTheFile() throws IOException {
    String file = file("file = gone.txt\nfor = 5", UTF_8);
    assertThat(Outcome.of("--options", file, "show", "--scroll", "--seconds=1", "x").rows())
        .startsWith("x");
  }
}
