package dev.lcd4j.cli.options;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.font.Rom;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that every command takes, before or after its name. Each flag has a fallback value,
 * without which picocli would switch it off again if it stood on both sides.
 */
public final class Options {
  private static final double LONGEST_SECONDS = 365 * 86_400;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      scope = INHERIT,
      completionCandidates = ModelNames.class,
      description = "A module or a size; see \"lcd models\". Default: 16x2.")
  String modelName = "16x2";

  @Option(
      names = "--rom",
      paramLabel = "a00|a02",
      scope = INHERIT,
      description = "The character ROM, if not the model's usual one.")
  @Nullable Rom rom;

  @Mixin public final WiringOptions wiring = new WiringOptions();

  @Option(
      names = "--backlight-off",
      fallbackValue = "true",
      scope = INHERIT,
      description = "Keep the backlight dark.")
  boolean backlightOff;

  @Option(
      names = "--oscillator",
      paramLabel = "KHZ",
      scope = INHERIT,
      description = "The slowest controller clock to allow for without the busy flag.")
  public @Nullable Integer kilohertz;

  @Option(
      names = "--heal",
      paramLabel = "SECONDS",
      scope = INHERIT,
      description = "How often a long-running command repairs the screen. Default: 5; 0 for never.")
  double healSeconds = 5;

  @Option(
      names = "--simulate",
      fallbackValue = "true",
      scope = INHERIT,
      description = "Use the simulator with this wiring.")
  public boolean simulate;

  @Option(
      names = "--png",
      paramLabel = "FILE",
      scope = INHERIT,
      description = "In the simulator, write a picture of the final screen.")
  public @Nullable Path png;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      scope = INHERIT,
      description = "In the simulator, write the module's pins as a VCD.")
  public @Nullable Path trace;

  // OptionFile has read this before parsing; it is here to be known and listed.
  @Option(
      names = OptionFile.OPTION,
      paramLabel = "FILE",
      scope = INHERIT,
      description = "Read options from a file. Those on the command line win.")
  @Nullable Path optionFile;

  @Option(
      names = "--verbose",
      fallbackValue = "true",
      scope = INHERIT,
      description = "Show logs, stack traces and, in the simulator, each instruction.")
  public boolean verbose;

  @Option(names = "--help", usageHelp = true, scope = INHERIT, description = "Show help.")
  boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      scope = INHERIT,
      description = "Show the version.")
  boolean version;

  public Model model() {
    Model model = Model.named(modelName);
    return rom == null ? model : model.withRom(rom);
  }

  public boolean isSimulated() {
    return simulate || !wiring.isGiven();
  }

  public DisplayOptions forDisplay(boolean longRunning) {
    Duration heal = seconds("--heal", healSeconds);
    DisplayOptions options = DisplayOptions.DEFAULT.repairEvery(longRunning ? heal : Duration.ZERO);
    options = backlightOff ? options.backlightOff() : options;
    return kilohertz == null ? options : options.oscillatorKilohertz(kilohertz);
  }

  public static Duration seconds(String option, double seconds) {
    if (Double.isNaN(seconds) || seconds < 0 || seconds > LONGEST_SECONDS) {
      throw new IllegalArgumentException(
          option + " takes seconds from 0 to a year, not " + seconds + ".");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  static final class ModelNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Model.all().stream().map(Model::name).iterator();
    }
  }
}
