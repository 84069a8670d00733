package dev.lcd4j.cli.options;

import dev.lcd4j.DisplayConfig;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.config.BadOption;
import dev.lcd4j.internal.config.GlyphFile;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.Option.Group;
import dev.lcd4j.internal.config.Setting;
import dev.lcd4j.internal.config.Settings;
import dev.lcd4j.internal.host.linux.I2cScan;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options that every command takes, before or after its name. */
public final class Options {
  private static final double LONGEST_SECONDS = 365 * 86_400;
  private static final Duration FOR_GOOD = Duration.ofDays(50 * 365);

  // The options that describe the display. The settings have the typed ones and those from files.
  final Map<Option, String> typed = new LinkedHashMap<>();
  final Settings settings = new Settings();

  public final WiringOptions wiring = new WiringOptions(this);
  public @Nullable Path png;
  public @Nullable Path trace;
  public @Nullable Path gif;
  public boolean verbose;

  private final List<Path> files = new ArrayList<>();
  private @Nullable Model model;
  private Duration idle = Duration.ZERO;
  private @Nullable Duration pageTime;
  private Duration scrollStep = Duration.ofMillis(300);

  public void declare(Syntax syntax) {
    for (Option option : Option.values()) {
      if (syntax.needs(option.toString()) || (option == Option.COLOUR && syntax.needs("--color"))) {
        DisplaySyntax.declare(option, syntax, given -> typed.put(option, given));
      }
    }
    syntax.value(
        "--idle SECONDS",
        Double.class,
        given -> idle = given == 0 ? Duration.ZERO : someSeconds("--idle", given),
        "While a command keeps running, switches the backlight off after this long without a key"
            + " or a notice.");
    syntax.value(
        "--page-seconds N",
        Double.class,
        given -> pageTime = given == 0 ? Duration.ZERO : someSeconds("--page-seconds", given),
        "Shows each page of watch, or of a file in frames, for this long. For watch the default is 5.");
    syntax.value(
        "--scroll-step MS",
        Integer.class,
        this::setScrollStep,
        "Sets the time to scroll by one cell. The default is 300.");
    syntax.value(
        "--png FILE",
        Path.class,
        given -> png = given,
        "Saves a picture of the simulator's final screen.");
    syntax.value(
        "--gif FILE",
        Path.class,
        given -> gif = given,
        "Records the simulator's screen as an animation.");
    syntax.value(
        "--trace FILE",
        Path.class,
        given -> trace = given,
        "Records the simulated module's pins as a VCD file.");
    syntax.value(
        "--options FILE",
        Path.class,
        files::add,
        "Reads options from this file instead of the saved one.");
    syntax.flag(
        "--verbose",
        given -> verbose = given,
        "Prints logs, stack traces and, in the simulator, each instruction.");
    syntax.help();
  }

  /** Returns the option files that the command line names. */
  public List<Path> namedFiles() {
    return List.copyOf(files);
  }

  /** Returns whether an option was given, or a flag is on. */
  public boolean has(Option option) {
    return settings.has(option);
  }

  /** Returns an option's value as it was given; a pin's is its bare number. */
  public Optional<String> text(Option option) {
    return settings.text(option);
  }

  /** Returns the values of some groups of options, by their names in a file. */
  public Map<String, String> values(Group... groups) {
    return settings.values(groups);
  }

  /** Has the driver read some of the options. A command is not stopped by those it does not use. */
  DisplayConfig read(Map<String, String> values) {
    try {
      return DisplayConfig.of(values);
    } catch (BadOption e) {
      throw settings.locate(e);
    }
  }

  public Model model() {
    if (model == null) {
      model = read(values(Group.MODULE)).model();
    }
    return model;
  }

  /** Returns whether the module is on the I²C bus itself, with no backpack. */
  public boolean hasOwnI2c() {
    return model().features().links().contains(Link.I2C);
  }

  public boolean isSimulated() {
    // A file that opens a window in Java does so here too, unless the wiring was typed.
    boolean windowInFile =
        has(Option.WINDOW)
            && !typed.containsKey(Option.WINDOW)
            && !typed.containsKey(Option.I2C)
            && !typed.containsKey(Option.RS);
    return has(Option.SIMULATE) || windowInFile || !wiring.isGiven();
  }

  public Optional<Integer> kilohertz() {
    return text(Option.OSCILLATOR).map(Integer::valueOf);
  }

  public Optional<Path> glyphFile() {
    return settings.setting(Option.GLYPHS).map(Setting::input);
  }

  /** Reads the user's glyphs, by the characters that they stand for. */
  public Map<String, Glyph> glyphs() throws IOException {
    Setting file = settings.setting(Option.GLYPHS).orElse(null);
    return file == null ? Map.of() : GlyphFile.read(file, model().rom());
  }

  public Optional<Colour> colour() {
    try {
      return BadOption.blame(Option.COLOUR, () -> text(Option.COLOUR).map(Colour::of));
    } catch (BadOption e) {
      throw settings.locate(e);
    }
  }

  /** Returns a sentence on what else the I²C address may have meant, for when it fails. */
  public Optional<String> addressDoubt() {
    I2cAddress place = wiring.i2c().orElse(null);
    if (place != null && place.address() == I2cScan.UNREAD && !wiring.hasLayout() && !hasOwnI2c()) {
      return Optional.of(
          "0x3E was taken for a backpack. For a Grove or an AQM give --model grove, grove-rgb,"
              + " aqm0802 or aqm1602; if the bus now hangs, cut the module's power once.");
    }
    return text(Option.I2C).flatMap(I2cAddress::doubt);
  }

  /** Returns how to open the display, but for its backlight. */
  public DisplayOptions forDisplay(boolean longRunning) {
    DisplayOptions options = wiring.config(true).options();
    return longRunning ? options : options.repairEvery(Duration.ZERO);
  }

  /** Returns how long the backlight stays on without a key or a notice; zero for good. */
  public Duration idle() {
    return idle;
  }

  /** Returns how long a page shows; zero for until a key is pressed. */
  public Optional<Duration> pageTime() {
    return Optional.ofNullable(pageTime);
  }

  public Duration scrollStep() {
    return scrollStep;
  }

  private void setScrollStep(int millis) {
    if (millis < 1) {
      throw new IllegalArgumentException(
          "--scroll-step takes milliseconds from 1, not " + millis + ".");
    }
    scrollStep = Duration.ofMillis(millis);
  }

  /** As {@link #seconds}, for a time that cannot be zero. */
  public static Duration someSeconds(String option, double seconds) {
    if (!(seconds >= 0.001 && seconds <= LONGEST_SECONDS)) {
      throw new IllegalArgumentException(
          option + " takes seconds from 0.001 to a year, not " + seconds + ".");
    }
    return seconds(option, seconds);
  }

  /**
   * Returns how long a command runs: for ever without --seconds, and else up to just before the
   * last frame is due.
   */
  public static Duration length(@Nullable Double seconds) {
    return seconds == null ? FOR_GOOD : seconds("--seconds", seconds).minusNanos(1);
  }

  public static Duration seconds(String option, double seconds) {
    if (Double.isNaN(seconds) || seconds < 0 || seconds > LONGEST_SECONDS) {
      throw new IllegalArgumentException(
          option + " takes seconds from 0 to a year, not " + seconds + ".");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** Returns whether a picture, a trace or a window is asked for. Only the simulator has those. */
  public boolean asksForSimulatorOutput() {
    return png != null || gif != null || trace != null || has(Option.WINDOW);
  }
}
