package dev.lcd4j.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
    Playback playback = new Playback(lcd.options, lcd.environment);
    wires.forEach(playback::wire);
    if (megahertz != null) {
      playback.sampleRate(megahertz);
    }
    playback.play(file);
    return LcdCommand.DONE;
  }
}
