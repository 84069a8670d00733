package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.command.LcdCommand;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.DefaultFile;
import dev.lcd4j.mock.MockBus;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** What one run of the command printed and returned. */
public record Outcome(int exit, String out, String err) {
  public static Outcome of(String... args) {
    return fed(new byte[0], args);
  }

  /** Runs a command line that has no quotes in it. */
  public static Outcome ofLine(String line) {
    return of(line.split(" "));
  }

  public static Outcome fed(String input, String... args) {
    return fed(input.getBytes(UTF_8), args);
  }

  public static Outcome fed(byte[] input, String... args) {
    return run(new ByteArrayInputStream(input), false, args);
  }

  public static Outcome run(InputStream in, boolean terminal, String... args) {
    return run(in, terminal, wiring -> wiring.toBus(Clock.system()), List.of(), args);
  }

  /** Runs the command with a stand-in for the hardware. */
  public static Outcome run(
      InputStream in,
      boolean terminal,
      Function<Wiring, Bus> hardware,
      List<Path> stateFolders,
      String... args) {
    return run(in, terminal, hardware, stateFolders, DefaultFile.NONE, args);
  }

  /** Runs the command on a machine with a default option file, and a mock as its hardware. */
  public static Outcome withDefault(DefaultFile file, Bus hardware, String... args) {
    return run(InputStream.nullInputStream(), false, wiring -> hardware, List.of(), file, args);
  }

  private static Outcome run(
      InputStream in,
      boolean terminal,
      Function<Wiring, Bus> hardware,
      List<Path> stateFolders,
      DefaultFile defaultFile,
      String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Clock virtual = MockBus.of(Model.PLAIN_8X1).clock();
    Environment environment =
        new Environment(
            in,
            new PrintWriter(out),
            new PrintWriter(err),
            terminal,
            false,
            virtual,
            hardware,
            stateFolders);
    int exit = LcdCommand.run(List.of(args), environment, defaultFile);
    return new Outcome(exit, out.toString(), err.toString());
  }

  /** Returns the rows that a successful run printed, without their frame and trailing blanks. */
  public List<String> rows() {
    assertThat(exit).as(err).isZero();
    assertThat(err).isEmpty();
    return out.lines()
        .filter(line -> line.startsWith("│"))
        .map(line -> line.substring(1, line.length() - 1).stripTrailing())
        .toList();
  }

  public void assertFailed(int code, String... words) {
    assertThat(err).startsWith("lcd: ").contains(words).doesNotContain("Exception");
    assertThat(err.lines()).hasSizeLessThanOrEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(exit).isEqualTo(code);
  }
}
