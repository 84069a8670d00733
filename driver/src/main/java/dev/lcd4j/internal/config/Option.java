package dev.lcd4j.internal.config;

import java.util.Locale;
import java.util.Optional;

/** The options that describe a display. The command has {@linkplain CommandOptions more}. */
public enum Option {
  MODEL(Group.MODULE, Kind.TEXT),
  ROM(Group.MODULE, Kind.TEXT),
  LIGHT(Group.MODULE, Kind.TEXT),
  SUPPLY(Group.MODULE, Kind.TEXT),
  POLL_DELAY(Group.MODULE, Kind.NUMBER),

  RS(Group.PINS, Kind.PIN),
  EN(Group.PINS, Kind.PIN),
  DATA(Group.PINS, Kind.PINS),
  RW(Group.PINS, Kind.PIN),
  BUSY_FLAG(Group.PINS, Kind.FLAG),
  RESET(Group.PINS, Kind.PIN),
  EN2(Group.PINS, Kind.PIN),
  BACKLIGHT(Group.PINS, Kind.PIN),
  BACKLIGHT_ACTIVE_LOW(Group.PINS, Kind.FLAG),
  GPIO_CHIP(Group.PINS, Kind.TEXT),

  I2C(Group.I2C, Kind.TEXT),
  LAYOUT(Group.I2C, Kind.TEXT),
  I2C_SPEED(Group.I2C, Kind.NUMBER),

  BACKLIGHT_OFF(Group.BACKLIGHT, Kind.FLAG),
  COLOUR(Group.BACKLIGHT, Kind.TEXT),

  KEYS(Group.KEYS, Kind.BUTTONS),
  ENCODER(Group.KEYS, Kind.PINS),
  ENCODER_STEPS(Group.KEYS, Kind.TEXT),

  BACKLIGHT_PWM(Group.SCREEN, Kind.PIN),
  CONTRAST(Group.SCREEN, Kind.NUMBER),
  OSCILLATOR(Group.SCREEN, Kind.NUMBER),
  HEAL(Group.SCREEN, Kind.SECONDS),
  GLYPHS(Group.GLYPHS, Kind.TEXT),

  SIMULATE(Group.SIMULATOR, Kind.FLAG),
  WINDOW(Group.SIMULATOR, Kind.FLAG);

  /** What an option is about. */
  public enum Group {
    MODULE,
    PINS,
    I2C,
    BACKLIGHT,
    KEYS,
    SCREEN,
    GLYPHS,
    SIMULATOR
  }

  private enum Kind {
    FLAG,
    PIN,
    PINS,
    BUTTONS,
    NUMBER,
    SECONDS,
    TEXT
  }

  private final Group group;
  private final Kind kind;
  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Option(Group group, Kind kind) {
    this.group = group;
    this.kind = kind;
  }

  public static Optional<Option> withKey(String key) {
    for (Option option : values()) {
      if (option.key.equals(key)) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }

  /** Returns the name in an option file, such as {@code busy-flag}. */
  public String key() {
    return key;
  }

  public Group group() {
    return group;
  }

  public boolean isFlag() {
    return kind == Kind.FLAG;
  }

  boolean takesPins() {
    return kind == Kind.PIN || kind == Kind.PINS || kind == Kind.BUTTONS;
  }

  /** Checks a value's form, and returns it in the one spelling that later steps read. */
  String normalise(String value) {
    return switch (kind) {
      case FLAG -> String.valueOf(isOn(toString(), value));
      case PIN -> String.valueOf(PinNumber.one(toString(), value));
      case PINS -> PinNumber.list(toString(), require(value, "(?s).+", "pins"));
      case BUTTONS -> PinNumber.buttons(toString(), require(value, "(?s).+", "buttons"));
      case NUMBER -> require(value.strip(), "[+-]?\\d{1,9}", "a whole number");
      case SECONDS ->
          require(
              value.strip(),
              "[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?",
              "seconds, as in 5 or 0.5");
      case TEXT -> require(value, "(?s).+", "a value");
    };
  }

  /** Reads the value of a flag. */
  public static boolean isOn(String flag, String value) {
    boolean off = value.equalsIgnoreCase("false");
    if (!off && !value.isEmpty() && !value.equalsIgnoreCase("true")) {
      throw new IllegalArgumentException(flag + " stands alone, or takes true or false.");
    }
    return !off;
  }

  private String require(String value, String pattern, String what) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException(
          this + " needs " + what + ". In a file, a # before a word begins a comment.");
    } else if (!value.matches(pattern)) {
      throw new IllegalArgumentException(
          "%s takes %s, not \"%.40s\".".formatted(this, what, value));
    }
    return value;
  }

  /** Returns the name on a command line, such as {@code --busy-flag}. */
  @Override
  public String toString() {
    return "--" + key;
  }
}
