package dev.lcd4j.cli.command;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.connection.Simulator;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.mock.Replay;
import dev.lcd4j.mock.Screen;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/**
 * The work of {@link ReplayCommand}. The parser loads every type in a command's signatures, and a
 * command on hardware should load nothing of the simulator.
 */
final class Playback {
  private final Options options;
  private final Environment environment;
  private final Replay replay;

  Playback(Options options, Environment environment) {
    if (options.trace != null) {
      throw new IllegalArgumentException("replay writes no trace. Leave out --trace.");
    } else if (options.gif != null || options.has(Option.WINDOW)) {
      throw new IllegalArgumentException(
          "replay shows the final screen only. Use --png, not --gif or --window.");
    }
    this.options = options;
    this.environment = environment;
    replay = Replay.of(options.model());
    options.kilohertz().ifPresent(replay::oscillatorKilohertz);
    if (options.verbose) {
      replay.onTransfer(environment.err()::println);
    }
  }

  void wire(String signal, String name) {
    replay.wire(signal(signal), name);
  }

  void sampleRate(double megahertz) {
    replay.samplingPeriod(Duration.ofNanos((long) Math.ceil(1000 / megahertz)));
  }

  void play(Path file) throws IOException {
    Replay.Result result;
    Path source = file.toString().equals("-") ? null : file;
    try (Reader in = UserFiles.openOrStandardInput(source, environment)) {
      try {
        result = replay.play(in);
      } catch (IOException e) {
        throw new IOException(file + ": " + e.getMessage(), e);
      }
    }
    print(result, environment.out());
    Simulator.writePng(result.screen(), options.png);
  }

  private static Signal signal(String name) {
    String plain =
        name.toUpperCase(Locale.ROOT).replace("/", "").replace("EN", "E").replace("DB", "D");
    for (Signal signal : Signal.values()) {
      if (signal != Signal.BACKLIGHT && signal.name().equals(plain)) {
        return signal;
      }
    }
    if (plain.equals("DATA")) {
      return Signal.D7;
    }
    throw new IllegalArgumentException(
        "Unknown signal \"" + name + "\". Use RS, RW, E, E2, RESET, D0 to D7 or DATA.");
  }

  private static void print(Replay.Result result, PrintWriter out) {
    Screen screen = result.screen();
    out.println(screen);
    if (!screen.isVisible()) {
      out.println("The display is off. Its RAM holds:");
      screen.rowsInRam().forEach(row -> out.println("  \"" + row + "\""));
    }
    for (Screen.Cursor cursor : screen.cursors()) {
      String style = cursor.style().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      out.printf("Cursor at row %d, column %d: %s.%n", cursor.row(), cursor.column(), style);
    }
    if (result.beganLate()) {
      out.println("The recording begins after the start-up, so the usual one was assumed.");
    }
    out.println(result.faults().isEmpty() ? "No timing faults." : "Faults:");
    result.faults().forEach(fault -> out.println("  " + fault));
    if (result.samplingPeriod().toNanos() > 1) {
      out.printf(
          "Edges are known to %d ns; a smaller shortfall cannot be seen.%n",
          result.samplingPeriod().toNanos());
    }
  }
}
