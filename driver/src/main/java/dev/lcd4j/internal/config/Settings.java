package dev.lcd4j.internal.config;

import dev.lcd4j.internal.config.Option.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that were given, each with its last value. */
public final class Settings {
  // A flag that is off is kept too, as it may undo an earlier file's.
  private final Map<Option, Setting> display = new EnumMap<>(Option.class);
  private final Map<String, Setting> command = new LinkedHashMap<>();

  /** Adds an option, whose name and form it checks. */
  public void put(String name, Setting given) {
    String key = key(name);
    Option option = Option.withKey(key).orElse(null);
    try {
      if (option != null) {
        display.put(
            option, new Setting(option.normalise(given.value()), given.file(), given.line()));
      } else if (CommandOptions.NAMES.contains(key)) {
        command.put(key, given);
      } else {
        throw unknown(name);
      }
    } catch (IllegalArgumentException e) {
      throw given.mistake(e);
    }
  }

  private static String key(String name) {
    String key = name.toLowerCase(Locale.ROOT).replace('_', '-');
    return switch (key) {
      case "color" -> Option.COLOUR.key();
      case "n" -> "interval";
      default -> key;
    };
  }

  private static IllegalArgumentException unknown(String name) {
    List<String> names = new ArrayList<>();
    for (Option option : Option.values()) {
      names.add(option.key());
    }
    names.addAll(CommandOptions.NAMES);
    return new IllegalArgumentException(
        "\"%.40s\" is not an option. %s"
            .formatted(
                name,
                Spelling.nearest(key(name), names)
                    .map(meant -> "Did you mean " + meant + "?")
                    .orElse("\"lcd --help\" lists them.")));
  }

  public Optional<Setting> setting(Option option) {
    return Optional.ofNullable(display.get(option));
  }

  /** Returns whether an option has a value, or a flag is on. */
  public boolean has(Option option) {
    Setting given = display.get(option);
    return given != null && !(option.isFlag() && given.value().equals("false"));
  }

  public Optional<String> text(Option option) {
    return setting(option).map(Setting::value);
  }

  /** Returns the first option that names a GPIO pin or chip of the module. */
  public Optional<Option> firstPin() {
    for (Option option : display.keySet()) {
      if (option.group() == Group.PINS && !option.isFlag()) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }

  /** Returns the last option that has the pin which a message begins with, as in "GPIO 5 is". */
  public Optional<Option> ownerOfPinIn(String message) {
    return display.entrySet().stream()
        .filter(entry -> entry.getKey().takesPins())
        .filter(
            entry ->
                Stream.of(entry.getValue().value().split("[,=]"))
                    .anyMatch(pin -> message.startsWith("GPIO " + pin + " ")))
        .max(Comparator.comparing(entry -> entry.getValue().line()))
        .map(Map.Entry::getKey);
  }

  /** Returns whether these say anything of how a real module is connected. */
  public boolean hasWiring() {
    return firstPin().isPresent() || has(Option.BUSY_FLAG) || has(Option.I2C);
  }

  public boolean isSimulated() {
    return has(Option.SIMULATE) || has(Option.WINDOW);
  }

  /** Returns a copy that lacks one option. */
  public Settings without(Option option) {
    Settings copy = new Settings();
    copy.display.putAll(display);
    copy.display.remove(option);
    return copy;
  }

  /** Returns the values of some groups, by their names in a file. */
  public Map<String, String> values(Group... groups) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<Option, Setting> entry : display.entrySet()) {
      if (List.of(groups).contains(entry.getKey().group())) {
        values.put(entry.getKey().key(), entry.getValue().value());
      }
    }
    return values;
  }

  /** Returns the options that are the command's alone. Their values are not checked. */
  public Map<String, Setting> forCommand() {
    return Collections.unmodifiableMap(command);
  }

  /** Returns the error with its file and line, if the option came from one. */
  public IllegalArgumentException locate(BadOption mistake) {
    Setting given = display.get(mistake.option);
    return given == null || given.line() == 0 ? mistake : given.mistake(mistake);
  }
}
