package dev.lcd4j.cli.options;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Features.Link;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that every command takes, before or after its name. Each flag has a fallback value,
 * without which picocli would switch it off again if it stood on both sides.
 */
public final class Options {
  private static final double LONGEST_SECONDS = 365 * 86_400;
  private static final Duration FOR_GOOD = Duration.ofDays(50 * 365);

  @Mixin final ModuleOptions module = new ModuleOptions();
  @Mixin public final WiringOptions wiring = new WiringOptions();

  @Option(
      names = "--backlight-off",
      fallbackValue = "true",
      scope = INHERIT,
      description = "Keep the backlight dark.")
  boolean backlightOff;

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "RRGGBB",
      scope = INHERIT,
      description = "The backlight's colour, where it has one.")
  @Nullable String colour;

  @Option(
      names = "--contrast",
      paramLabel = "N",
      scope = INHERIT,
      description = "The contrast, where an instruction sets it.")
  @Nullable Integer contrast;

  @Option(
      names = "--glyphs",
      paramLabel = "FILE",
      scope = INHERIT,
      description = "Your own glyphs, each under the character that it stands for.")
  public @Nullable Path glyphs;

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
    return module.model();
  }

  /** Returns whether the module is on the I²C bus itself, with no backpack. */
  public boolean hasOwnI2c() {
    return model().features().links().contains(Link.I2C);
  }

  public boolean isSimulated() {
    return simulate || !wiring.isGiven();
  }

  public Optional<Colour> colour() {
    return Optional.ofNullable(colour).map(Colour::of);
  }

  /** Returns how to open the display, but for its light. */
  public DisplayOptions forDisplay(boolean longRunning) {
    Duration heal = seconds("--heal", healSeconds);
    DisplayOptions options = DisplayOptions.DEFAULT.repairEvery(longRunning ? heal : Duration.ZERO);
    options = contrast == null ? options : options.contrast(contrast);
    return kilohertz == null ? options : options.oscillatorKilohertz(kilohertz);
  }

  /** Adds the light that is asked for. */
  public DisplayOptions withLight(DisplayOptions options) {
    DisplayOptions lit = colour().map(options::backlightColour).orElse(options);
    return backlightOff ? lit.backlightOff() : lit;
  }

  /** Returns how long an animation runs: to just before the frame at its end, or for good. */
  public static Duration length(@Nullable Double seconds) {
    return seconds == null ? FOR_GOOD : seconds("--seconds", seconds).minusNanos(1);
  }

  private static Duration seconds(String option, double seconds) {
    if (Double.isNaN(seconds) || seconds < 0 || seconds > LONGEST_SECONDS) {
      throw new IllegalArgumentException(
          option + " takes seconds from 0 to a year, not " + seconds + ".");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
