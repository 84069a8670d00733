package dev.lcd4j.cli.command;

import static dev.lcd4j.internal.config.Option.WINDOW;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.cli.connection.Simulator;
import dev.lcd4j.cli.input.UserFiles;
import dev.lcd4j.cli.options.Options;
import dev.lcd4j.mock.Replay;
import dev.lcd4j.mock.Screen;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "replay",
    description = {
      "Plays a recording of a module's pins into the simulator.",
      "It prints the final screen and any faults."
    })
final class ReplayCommand implements Callable<Integer> {
  @ParentCommand LcdCommand lcd;

  @Parameters(paramLabel = "FILE.vcd", description = "The recording, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--wire",
      paramLabel = "SIGNAL=NAME",
      split = ",",
      description = "The file's name for RS, RW, E, E2, RESET, D0 to D7, or a DATA vector.")
  Map<String, String> wires = new LinkedHashMap<>();

  @Option(
      names = "--sample-rate",
      paramLabel = "MHZ",
      description = "The analyser's rate, if the file does not state it.")
  @Nullable Double megahertz;

  @Override
  public Integer call() throws IOException {
    Options options = lcd.options;
    if (options.trace != null) {
      throw new IllegalArgumentException("replay writes no trace. Leave out --trace.");
    } else if (options.gif != null || options.has(WINDOW)) {
      throw new IllegalArgumentException(
          "replay shows the final screen only. Use --png, not --gif or --window.");
    }
    Replay replay = Replay.of(options.model());
    options.kilohertz().ifPresent(replay::oscillatorKilohertz);
    if (options.verbose) {
      replay.onTransfer(lcd.environment.err()::println);
    }
    wires.forEach((signal, name) -> replay.wire(signal(signal), name));
    if (megahertz != null) {
      replay.samplingPeriod(Duration.ofNanos((long) Math.ceil(1000 / megahertz)));
    }
    Replay.Result result = play(replay);
    print(result, lcd.environment.out());
    Simulator.writePng(result.screen(), options.png);
    return LcdCommand.DONE;
  }

  private Replay.Result play(Replay replay) throws IOException {
    Path source = file.toString().equals("-") ? null : file;
    try (Reader in = UserFiles.openOrStandardInput(source, lcd.environment)) {
      try {
        return replay.play(in);
      } catch (IOException e) {
        throw new IOException(file + ": " + e.getMessage(), e);
      }
    }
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
