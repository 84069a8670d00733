package dev.lcd4j.cli.command;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class WatchTest {
  private final MockBus bus =
      MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();

  @TempDir Path folder;

  private Running command() {
    return new Running(bus, folder, "--i2c 0x27 --heal 0");
  }

  /** Returns the arguments to watch a script, in which $n counts the runs from 1. */
  private String[] watch(String options, String script) {
    String count = "cd " + folder + "; echo >>runs; n=$(wc -l <runs); ";
    return ("watch " + options + " sh -c")
        .replace(' ', '\0')
        .concat("\0" + count + script)
        .split("\0");
  }

  @Test
  void eachRunChangesOnlyTheCellsThatDiffer() {
    command()
        .at(4.9, bus::clearTraffic)
        .succeed(watch("-n5 --seconds 6", "echo Run $n; echo $COLUMNS x $LINES"));
    assertThat(bus).shows("Run 2", "16 x 2");
    assertThat(bus.traffic().writes()).isLessThanOrEqualTo(2);
  }

  @Test
  void argumentsReachTheProgramAsTheyAre() {
    command().succeed("watch", "--seconds=0", "echo", "$HOME;", "--help");
    assertThat(bus).shows("$HOME; --help", "");
  }

  @Test
  void pagesTurnInTheirOwnTime() {
    command()
        .at(2.5, () -> assertThat(bus).shows("a 2", ""))
        .at(3.5, () -> assertThat(bus).shows("b 2", ""))
        .at(6.5, () -> assertThat(bus).shows("a 4", ""))
        .succeed(watch("--page-seconds 3 --seconds 7", "printf \"a $n\\fb $n\\f\\n\""));
  }

  @Test
  void longRowScrollsOnWhileItsNumbersChange() {
    command()
        .at(0.9, () -> assertThat(bus).shows("abcdefghijklmnop", ""))
        .at(3.2, () -> assertThat(bus).shows("efghijklmnopqr 4", ""))
        .succeed(watch("-n 1 --scroll-step 500 --seconds 3.5", "echo abcdefghijklmnopqr $n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo no disk >&2; exit 3 | 60  | Exit code 3     | exit code 3: no disk",
        "sleep 600                | 0.2 | Timed out       | had not ended after 0.2 s",
        "yes                      | 60  | Too much output | over 1 MiB",
        "yes >&2                  | 60  | Too much output | over 1 MiB"
      })
  void runThatGoesWrongIsReportedAndTheNextHappens(
      String mishap, String timeout, String shown, String reported) {
    Outcome outcome =
        command()
            .at(1, () -> assertThat(bus).shows("sh", shown))
            .run(
                watch(
                    "--seconds 3 --timeout " + timeout,
                    "if [ $n = 1 ]; then " + mishap + "; fi; echo Well"));
    assertThat(outcome.err().lines()).singleElement().asString().contains(reported);
    assertThat(outcome.exit()).isZero();
    assertThat(bus).shows("Well", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trap '' TERM; sleep 600 & echo $! >child; wait",
        "(sleep 600 & echo $! >child); sleep 600"
      })
  void childrenOfARunThatHangsAreStoppedEvenIfTheyResistOrAreOrphans(String script)
      throws Exception {
    command().run(watch("--seconds 0 --timeout 0.3", script));
    long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
    // A signal takes a moment to arrive. A zombie has no command.
    for (int tries = 0; tries < 1_000_000 && runs(child); tries++) {
      Thread.onSpinWait();
    }
    assertThat(runs(child)).isFalse();
  }

  private static boolean runs(long id) {
    return ProcessHandle.of(id).flatMap(process -> process.info().command()).isPresent();
  }

  @Test
  void childThatKeepsThePipeOpenHoldsNothingUp() throws IOException {
    command().succeed(watch("--seconds 0", "sleep 600 & echo $! >child; echo Done"));
    ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("child")).strip()))
        .ifPresent(ProcessHandle::destroy);
    assertThat(bus).shows("Done", "");
  }

  @Test
  void outputOfARunThatFailsShowsAndTheSameFailureIsReportedOnce() {
    Outcome outcome = command().run(watch("--seconds 5", "echo Run $n; false"));
    assertThat(outcome.err().lines()).containsExactly("lcd: sh failed with exit code 1.");
    assertThat(bus).shows("Run 3", "");
  }

  @Test
  void programThatCannotStartIsAnError() {
    command().run("watch", "./missing.sh").assertFailed(2, "No such file or directory.", "chmod");
    command().run("watch", "date | rev").assertFailed(2, "sh -c");
    command().run("watch").assertFailed(2, "Give a program");
  }

  @Test
  void lineEndAfterAFormFeedTakesNoRow() {
    command().succeed("watch", "--page-seconds=1", "--seconds=1.5", "printf", "a\n\f\nb\nc\n");
    assertThat(bus).shows("b", "c");
  }

  @Test
  void scriptWithWindowsLineEndsIsToldWhyItCannotStart() throws IOException {
    Path script = Files.writeString(folder.resolve("status.sh"), "#!/bin/sh\r\necho Hello\r\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    command().run("watch", script.toString()).assertFailed(2, "#!", "Windows");
  }

  @Test
  void simulatorOnATerminalDrawsBelowAReportAndNotOverIt() {
    String[] line = {"watch", "--seconds=0", "false"};
    Outcome outcome = Outcome.run(InputStream.nullInputStream(), true, line);
    assertThat(outcome.err()).contains("exit code 1");
    // ESC 7 marks the place to which each redraw returns.
    assertThat(outcome.out()).containsPattern("(?s)\\e7.*\\e7.*Exit code 1");
  }
}
