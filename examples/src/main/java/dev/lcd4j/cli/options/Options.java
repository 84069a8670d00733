package dev.lcd4j.cli.options;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.internal.host.linux.I2cScan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options that every command takes, before or after its name. */
public final class Options {
  private static final double LONGEST_SECONDS = 365 * 86_400;
  private static final Duration FOR_GOOD = Duration.ofDays(50 * 365);

  final ModuleOptions module = new ModuleOptions();
  public final WiringOptions wiring = new WiringOptions();

  boolean backlightOff;
  @Nullable String colour;
  @Nullable Integer contrast;
  public @Nullable Path glyphs;
  public @Nullable Integer kilohertz;
  double healSeconds = 5;
  public boolean simulate;
  public @Nullable Path png;
  public @Nullable Path trace;
  public @Nullable Path gif;
  public boolean window;
  public boolean verbose;

  public void declare(Syntax syntax) {
    module.declare(syntax);
    wiring.declare(syntax);
    syntax.flag("--backlight-off", given -> backlightOff = given, "Keep the backlight dark.");
    syntax.value(
        "--colour --color RRGGBB",
        String.class,
        given -> colour = given,
        "The backlight's colour, where it has one.");
    syntax.value(
        "--contrast N",
        Integer.class,
        given -> contrast = given,
        "The contrast, where an instruction sets it.");
    syntax.value(
        "--glyphs FILE",
        Path.class,
        given -> glyphs = given,
        "Your own glyphs, each under the character that it stands for.");
    syntax.value(
        "--oscillator KHZ",
        Integer.class,
        given -> kilohertz = given,
        "The slowest controller clock to allow for without the busy flag.");
    syntax.value(
        "--heal SECONDS",
        double.class,
        given -> healSeconds = given,
        "How often a long-running command repairs the screen. Default: 5; 0 for never.");
    syntax.flag("--simulate", given -> simulate = given, "Use the simulator with this wiring.");
    syntax.value(
        "--png FILE",
        Path.class,
        given -> png = given,
        "In the simulator, write a picture of the final screen.");
    syntax.value(
        "--trace FILE",
        Path.class,
        given -> trace = given,
        "In the simulator, write the module's pins as a VCD.");
    syntax.value(
        "--gif FILE",
        Path.class,
        given -> gif = given,
        "In the simulator, record the run as an animation.");
    syntax.flag(
        "--window",
        given -> window = given,
        "In the simulator, show the dots and the light in a window.");
    // OptionFile has read this before parsing; it is here to be known and listed.
    syntax.value(
        OptionFile.OPTION + " FILE",
        Path.class,
        file -> {},
        "Read options from a file. Those on the command line win.");
    syntax.flag(
        "--verbose",
        given -> verbose = given,
        "Show logs, stack traces and, in the simulator, each instruction.");
    syntax.help();
  }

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

  /** Returns the colour that is given, or else white for a light that is on and black for off. */
  public Colour light() {
    return colour().orElse(backlightOff ? Colour.BLACK : Colour.WHITE);
  }

  /** Returns a sentence on what else the I²C address may have meant, for when it fails. */
  public Optional<String> addressDoubt() {
    I2cAddress place = wiring.i2c().orElse(null);
    if (place != null && place.address() == I2cScan.UNREAD && !wiring.hasLayout() && !hasOwnI2c()) {
      return Optional.of(
          "0x3E was taken for a backpack. For a Grove or an AQM give --model grove, grove-rgb,"
              + " aqm0802 or aqm1602; if the bus now hangs, cut the module's power once.");
    }
    return wiring.otherReading();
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
