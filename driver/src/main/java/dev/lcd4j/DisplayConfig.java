package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.config.BadOption;
import dev.lcd4j.internal.config.GlyphFile;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.OptionFile;
import dev.lcd4j.internal.config.Setting;
import dev.lcd4j.internal.config.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A display's model, wiring and options, as given in an option file of the {@code lcd} command. Use
 * it in place of {@link Display#open(Path)} to change something first. It is immutable, and claims
 * nothing until it is opened.
 *
 * <pre>{@code
 * var config = DisplayConfig.read(Path.of("/etc/lcd.conf"));
 * Display lcd = config.withOptions(config.options().tolerateFaults()).open();
 * }</pre>
 *
 * <p>A mistake is an {@link IllegalArgumentException} that names the file and the line. Options
 * that concern only the command are ignored. Unless {@code heal} says otherwise, the screen is
 * {@linkplain DisplayOptions#repairEvery repaired} every five seconds.
 */
public final class DisplayConfig {
  /** The service by which {@code lcd4j-driver-mock} is found. Applications have no need of it. */
  public interface Simulator {
    /**
     * {@return a bus that is connected to a simulated module}
     *
     * @param config the model and the wiring to simulate
     * @param values the options that were given, by name; a flag is {@code true} or {@code false}
     */
    Bus simulate(DisplayConfig config, Map<String, String> values);
  }

  private final Settings given;
  private final String source;
  private final Model model;
  private final @Nullable Wiring wiring;
  private final DisplayOptions options;

  private DisplayConfig(
      Settings given, String source, Model model, @Nullable Wiring wiring, DisplayOptions options) {
    this.given = given;
    this.source = source;
    this.model = requireNonNull(model, "model");
    this.wiring = wiring;
    this.options = requireNonNull(options, "options");
  }

  /**
   * {@return the configuration in an option file}
   *
   * @param file the file, such as the one that {@code lcd setup} saves
   * @throws UncheckedIOException if the file cannot be read
   */
  public static DisplayConfig read(Path file) {
    Settings given = new Settings();
    try {
      OptionFile.read(file, given::put);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return from(given, file.toString());
  }

  /**
   * {@return the configuration in a string that is written like an option file}
   *
   * @param text lines such as {@code model = 20x4}, or options such as {@code --model 20x4 --i2c
   *     0x27}
   */
  public static DisplayConfig parse(String text) {
    Settings given = new Settings();
    OptionFile.parse(text, null, given::put);
    return from(given, "The configuration");
  }

  /**
   * {@return the configuration in a map, such as your application's own settings}
   *
   * @param values the options by their names in an option file, as in {@code Map.of("i2c", "0x27")}
   */
  public static DisplayConfig of(Map<String, String> values) {
    Settings given = new Settings();
    for (Map.Entry<String, String> value : values.entrySet()) {
      given.put(value.getKey(), Setting.of(value.getValue()));
    }
    return from(given, "The configuration");
  }

  private static DisplayConfig from(Settings given, String source) {
    ConfigReader reader = new ConfigReader(given);
    try {
      Model model = reader.model();
      DisplayOptions options = reader.options();
      return new DisplayConfig(
          given, source, model, reader.wiring(model, options).orElse(null), options);
    } catch (BadOption e) {
      throw given.locate(e);
    }
  }

  /** {@return the module, which is a plain 16x2 if none is named} */
  public Model model() {
    return model;
  }

  /** {@return how the module is connected, or empty if that is not given} */
  public Optional<Wiring> wiring() {
    return Optional.ofNullable(wiring);
  }

  /** {@return how the display is opened} */
  public DisplayOptions options() {
    return options;
  }

  /**
   * {@return a copy with another module}
   *
   * @param model the module
   */
  public DisplayConfig withModel(Model model) {
    return new DisplayConfig(given, source, model, wiring, options);
  }

  /**
   * {@return a copy with another wiring} If the simulator was asked for, it simulates that wiring.
   *
   * @param wiring how the module is connected
   */
  public DisplayConfig withWiring(Wiring wiring) {
    return new DisplayConfig(given, source, model, requireNonNull(wiring, "wiring"), options);
  }

  /**
   * {@return a copy with other options}
   *
   * @param options the options; start from {@link #options} to keep those of the file
   */
  public DisplayConfig withOptions(DisplayOptions options) {
    return new DisplayConfig(given, source, model, wiring, options);
  }

  private Bus toBus(Settings settings) {
    return wiring == null || given.isSimulated()
        ? simulator().simulate(this, settings.values(Option.Group.values()))
        : wiring.toBus(Clock.system());
  }

  private Simulator simulator() {
    return ServiceLoader.load(Simulator.class, Simulator.class.getClassLoader())
        .findFirst()
        .or(() -> ServiceLoader.load(Simulator.class).findFirst())
        .orElseThrow(
            () ->
                new IllegalStateException(
                    source
                        + " asks for the simulator, which this application does not have. Add the"
                        + " dependency dev.lcd4j:lcd4j-driver-mock, in the scope compile or runtime."
                        + " For the real display, remove simulate and window."));
  }

  /**
   * {@return the display, with the custom characters of any glyph file} If {@code simulate} or
   * {@code window} was given, it is a simulated one that runs in real time.
   *
   * @throws IllegalArgumentException if there is neither a wiring nor a request for the simulator
   * @throws IllegalStateException if the simulator is not among the application's dependencies, or
   *     there is no screen for its window
   * @throws UncheckedIOException if the glyph file cannot be read, or has a mistake
   */
  public Display open() {
    if (wiring == null && !given.isSimulated()) {
      throw new IllegalArgumentException(
          source
              + " has no wiring. Give i2c, or rs, en and data, as \"lcd setup\" does."
              + " For the simulator, give simulate or window.");
    }
    return openOn(() -> toBus(given));
  }

  /**
   * {@return the display, on a bus in place of the wiring}
   *
   * @param bus a bus that is not open, such as a test's mock; the display opens and closes it
   */
  public Display open(Bus bus) {
    return openOn(() -> bus);
  }

  private Display openOn(Supplier<Bus> bus) {
    // First, so that a bad file leaves the screen as it is.
    Map<String, Glyph> glyphs = glyphs();
    Display display;
    try {
      display = Display.open(model, bus.get(), options);
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw located(e);
    }
    try {
      glyphs.forEach(display::defineGlyph);
      return display;
    } catch (RuntimeException e) {
      display.close();
      throw e;
    }
  }

  private Map<String, Glyph> glyphs() {
    Setting file = given.setting(Option.GLYPHS).orElse(null);
    try {
      return file == null ? Map.of() : GlyphFile.read(file, model.rom());
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * Finds the line for what the display refuses, by leaving out one option at a time until the
   * refusal changes. The model is tried last, since most refusals depend on it too.
   */
  private IllegalArgumentException located(RuntimeException refusal) {
    String message = String.valueOf(refusal.getMessage());
    // Otherwise the mistake is in what the application has changed.
    if (refusalOf(given).equals(Optional.of(message))) {
      Option[] all = Option.values();
      for (int i = all.length - 1; i >= 0; i--) {
        if (given.has(all[i])
            && !refusalOf(given.without(all[i])).orElse(message).equals(message)) {
          return given.locate(new BadOption(all[i], refusal));
        }
      }
    }
    return new IllegalArgumentException(message, refusal);
  }

  /**
   * Returns why a display would refuse some settings, or an empty string if it would not. Returns
   * nothing if they are incomplete. It opens neither a device nor a window.
   */
  private Optional<String> refusalOf(Settings settings) {
    DisplayConfig trial;
    try {
      trial = from(settings, source);
    } catch (IllegalArgumentException incomplete) {
      return Optional.empty();
    }
    if (trial.wiring == null && !settings.isSimulated()) {
      return Optional.empty();
    }
    try {
      new Display(trial.model, trial.toBus(settings.without(Option.WINDOW)), trial.options);
      return Optional.of("");
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (IllegalStateException noSimulator) {
      return Optional.empty();
    }
  }
}
