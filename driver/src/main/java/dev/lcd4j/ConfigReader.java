package dev.lcd4j;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.config.BadOption;
import dev.lcd4j.internal.config.Choices;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.Settings;
import dev.lcd4j.internal.host.KernelBoard;
import dev.lcd4j.internal.keys.PinClashes;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.keys.KeyPins.Steps;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Makes the model, the wiring and the options that some settings name. */
record ConfigReader(Settings given) {
  private static final int LONGEST_POLL_DELAY = 1000;
  private static final double LONGEST_SECONDS = 365 * 86_400;
  private static final Duration USUAL_HEAL = Duration.ofSeconds(5);

  /** Changes a value by an option, if that was given. */
  private <T> T with(T value, Option option, BiFunction<T, String, T> change) {
    return given.has(option)
        ? BadOption.blame(option, () -> change.apply(value, given.text(option).orElseThrow()))
        : value;
  }

  private <T> T withNumber(T value, Option option, BiFunction<T, Integer, T> change) {
    return with(value, option, (old, text) -> change.apply(old, Integer.valueOf(text)));
  }

  Model model() {
    Model model = with(Model.PLAIN_16X2, Option.MODEL, (usual, name) -> Model.named(name));
    model =
        with(model, Option.ROM, (m, rom) -> m.withRom(Choices.find(Option.ROM, rom, Rom.values())));
    model =
        with(
            model,
            Option.LIGHT,
            (m, light) -> m.withLight(Choices.find(Option.LIGHT, light, Light.values())));
    model = with(model, Option.SUPPLY, (m, volts) -> m.withSupply(supply(volts)));
    return withNumber(model, Option.POLL_DELAY, ConfigReader::withPollDelay);
  }

  private static Supply supply(String volts) {
    return switch (volts.toLowerCase(Locale.ROOT).replace(" ", "").replace(',', '.')) {
      case "3.3", "3.3v", "3v3" -> Supply.THREE_VOLTS;
      case "5", "5v", "5.0", "5.0v", "5v0" -> Supply.FIVE_VOLTS;
      default ->
          throw new IllegalArgumentException("--supply takes 3.3 or 5, not \"" + volts + "\".");
    };
  }

  private static Model withPollDelay(Model model, int micros) {
    if (micros < 0 || micros > LONGEST_POLL_DELAY) {
      throw new IllegalArgumentException(
          "--poll-delay takes 0 to 1000 microseconds, not " + micros + ".");
    }
    return model.withTiming(model.timing().withPollDelay(Duration.of(micros, ChronoUnit.MICROS)));
  }

  Optional<Wiring> wiring(Model model, DisplayOptions options) {
    if (!given.has(Option.BACKLIGHT_PWM)) {
      requireBeside(
          Option.BACKLIGHT_ACTIVE_LOW,
          Option.BACKLIGHT,
          "--backlight-active-low needs --backlight N or --backlight-pwm N.");
    }
    if (given.has(Option.I2C)) {
      return Optional.of(i2c(model));
    }
    requireBeside(Option.LAYOUT, Option.I2C, "--layout and --i2c-speed need --i2c.");
    requireBeside(Option.I2C_SPEED, Option.I2C, "--layout and --i2c-speed need --i2c.");
    // The simulator has pins of its own for the busy flag.
    boolean none =
        given.firstPin().isEmpty() && (given.isSimulated() || !given.has(Option.BUSY_FLAG));
    return none ? Optional.empty() : Optional.of(gpio(options));
  }

  private void requireBeside(Option option, Option needed, String otherwise) {
    if (given.has(option) && !given.has(needed)) {
      throw new BadOption(option, otherwise);
    }
  }

  private Wiring i2c(Model model) {
    for (Option option : Option.values()) {
      boolean forOtherParts =
          option == Option.BACKLIGHT_ACTIVE_LOW || (option == Option.GPIO_CHIP && hasKeys());
      if (option.group() == Option.Group.PINS && given.has(option) && !forOtherParts) {
        throw new BadOption(
            option,
            "I²C is write-only and uses no GPIO pins. Give --i2c or the pin options, not both.");
      }
    }
    I2cAddress place =
        BadOption.blame(Option.I2C, () -> I2cAddress.parse(given.text(Option.I2C).orElseThrow()));
    if (model.features().links().contains(Link.I2C) && !given.has(Option.LAYOUT)) {
      I2cWiring own = Wiring.i2c(place.bus(), place.address());
      return withNumber(own, Option.I2C_SPEED, I2cWiring::i2cKilohertz);
    }
    BackpackWiring wiring = Wiring.backpack(place.bus(), place.address());
    wiring = with(wiring, Option.LAYOUT, (usual, name) -> usual.layout(BackpackLayout.of(name)));
    return withNumber(wiring, Option.I2C_SPEED, BackpackWiring::i2cKilohertz);
  }

  private GpioWiring gpio(DisplayOptions options) {
    requireCompletePins();
    requireBeside(
        Option.BUSY_FLAG, Option.RW, "--busy-flag needs --rw N, and a level shifter at 5 V.");
    GpioWiring wiring = withNumber(Wiring.gpio(), Option.RS, GpioWiring::rs);
    wiring = withNumber(wiring, Option.EN, GpioWiring::enable);
    wiring = with(wiring, Option.DATA, (w, pins) -> w.data(numbers(pins)));
    wiring = withNumber(wiring, Option.RW, GpioWiring::rw);
    wiring = with(wiring, Option.GPIO_CHIP, GpioWiring::chip);
    wiring = given.has(Option.BUSY_FLAG) ? wiring.busyFlag() : wiring;
    wiring = withNumber(wiring, Option.RESET, GpioWiring::reset);
    wiring = withNumber(wiring, Option.EN2, GpioWiring::enable2);
    wiring = withNumber(wiring, Option.BACKLIGHT, (w, pin) -> w.backlight(pin, polarity()));
    try {
      // This claims nothing, but refuses a pin that cannot work.
      Board board = KernelBoard.beside(wiring.toBus(Clock.system()));
      PinClashes.check(board, options.keys(), options.backlightPwm());
    } catch (IllegalArgumentException e) {
      throw new BadOption(given.ownerOfPinIn(String.valueOf(e.getMessage())).orElse(Option.RS), e);
    }
    return wiring;
  }

  private void requireCompletePins() {
    StringBuilder missing = new StringBuilder();
    for (Option needed : List.of(Option.RS, Option.EN, Option.DATA)) {
      missing.append(given.has(needed) ? "" : " " + needed);
    }
    if (!missing.isEmpty()) {
      throw new BadOption(
          given.firstPin().orElse(Option.BUSY_FLAG),
          "The wiring lacks" + missing + ". Give all of --rs, --en and --data, or no pins at all.");
    }
  }

  private Polarity polarity() {
    return given.has(Option.BACKLIGHT_ACTIVE_LOW) ? Polarity.ACTIVE_LOW : Polarity.ACTIVE_HIGH;
  }

  private static int[] numbers(String list) {
    return Stream.of(list.split(",")).mapToInt(Integer::parseInt).toArray();
  }

  DisplayOptions options() {
    DisplayOptions options = DisplayOptions.DEFAULT.repairEvery(USUAL_HEAL);
    options = with(options, Option.HEAL, (o, seconds) -> o.repairEvery(interval(seconds)));
    options = withNumber(options, Option.CONTRAST, DisplayOptions::contrast);
    options = withNumber(options, Option.OSCILLATOR, DisplayOptions::oscillatorKilohertz);
    options = with(options, Option.COLOUR, (o, colour) -> o.backlightColour(Colour.of(colour)));
    options =
        withNumber(options, Option.BACKLIGHT_PWM, (o, pin) -> o.backlightPwm(pin, polarity()));
    requireBeside(Option.ENCODER_STEPS, Option.ENCODER, "--encoder-steps needs --encoder A,B.");
    options = hasKeys() ? options.keys(keys()) : options;
    return given.has(Option.BACKLIGHT_OFF) ? options.backlightOff() : options;
  }

  private boolean hasKeys() {
    return given.has(Option.KEYS) || given.has(Option.ENCODER);
  }

  private KeyPins keys() {
    KeyPins keys = with(KeyPins.NONE, Option.KEYS, ConfigReader::withButtons);
    keys = with(keys, Option.ENCODER, (k, pins) -> withEncoder(k, numbers(pins)));
    keys =
        with(
            keys,
            Option.ENCODER_STEPS,
            (k, name) -> k.steps(Choices.find(Option.ENCODER_STEPS, name, Steps.values())));
    // On GPIO pins, the keys share the module's chip by themselves.
    return given.has(Option.I2C) ? with(keys, Option.GPIO_CHIP, KeyPins::chip) : keys;
  }

  private static KeyPins withButtons(KeyPins none, String buttons) {
    KeyPins keys = none;
    for (String button : buttons.split(",", -1)) {
      String[] parts = button.split("=", 2);
      keys =
          keys.button(Key.valueOf(parts[0].toUpperCase(Locale.ROOT)), Integer.parseInt(parts[1]));
    }
    return keys;
  }

  private static KeyPins withEncoder(KeyPins keys, int[] pins) {
    if (pins.length != 2 && pins.length != 3) {
      throw new IllegalArgumentException(
          "--encoder takes the pins of A and B, and that of its button if it has one: 17,27,22.");
    }
    KeyPins turning = keys.encoder(pins[0], pins[1]);
    return pins.length == 2 ? turning : turning.button(Key.SELECT, pins[2]);
  }

  private static Duration interval(String text) {
    double seconds = Double.parseDouble(text);
    if (seconds < 0 || seconds > LONGEST_SECONDS) {
      throw new IllegalArgumentException(
          "--heal takes seconds from 0 to a year, not " + text + ".");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
