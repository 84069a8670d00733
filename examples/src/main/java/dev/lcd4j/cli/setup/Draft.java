package dev.lcd4j.cli.setup;

import dev.lcd4j.DisplayConfig;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.Option.Group;
import dev.lcd4j.internal.config.OptionFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options so far: those that were given, and those that setup has found. */
final class Draft {
  private final Map<String, String> values;

  Draft(Map<String, String> given) {
    values = new LinkedHashMap<>(given);
    values.values().removeIf("false"::equals);
  }

  boolean has(Option option) {
    return values.containsKey(option.key());
  }

  Optional<String> text(Option option) {
    return Optional.ofNullable(values.get(option.key()));
  }

  void put(Option option, Object value) {
    values.put(option.key(), value.toString());
  }

  Map<String, String> values() {
    return new LinkedHashMap<>(values);
  }

  /** Returns the model, which is a plain 16x2 until one is known. */
  Model model() {
    Map<String, String> module = new LinkedHashMap<>();
    for (Option option : Option.values()) {
      if (option.group() == Group.MODULE) {
        text(option).ifPresent(value -> module.put(option.key(), value));
      }
    }
    return DisplayConfig.of(module).model();
  }

  Optional<BackpackLayout> layout() {
    return text(Option.LAYOUT).map(BackpackLayout::of);
  }

  boolean hasOwnI2c() {
    return model().features().links().contains(Link.I2C);
  }

  boolean hasPins() {
    return has(Option.RS) || has(Option.EN) || has(Option.DATA);
  }

  /** Returns whether the ROM is open to question, as it is only with the plain controller. */
  boolean needsRom() {
    return !has(Option.ROM) && model().controller() == Model.PLAIN_16X2.controller();
  }

  /** Returns whether the controller makes its own contrast voltage from an unknown supply. */
  boolean needsSupply() {
    return !has(Option.SUPPLY) && hasOwnI2c() && model().features().maxContrast().isPresent();
  }

  /** Returns how to drive the display for a pattern: lit, and without reading it. */
  DisplayConfig config() {
    Map<String, String> plain = values();
    Stream.of(Option.BUSY_FLAG, Option.BACKLIGHT_OFF).map(Option::key).forEach(plain::remove);
    return DisplayConfig.of(plain);
  }

  /** Returns the options that setup would still have to ask about. */
  List<String> missing() {
    List<String> missing = new ArrayList<>();
    if (hasPins()) {
      Stream.of(Option.RS, Option.EN, Option.DATA)
          .filter(pin -> !has(pin))
          .forEach(pin -> missing.add(pin.toString()));
    } else if (!has(Option.I2C)) {
      missing.add("--i2c ADDRESS (or the pins, with --rs, --en and --data)");
    } else if (!has(Option.LAYOUT) && !hasOwnI2c()) {
      missing.add("--layout (for a backpack)");
    }
    if (!has(Option.MODEL)) {
      missing.add("--model");
    }
    if (needsSupply()) {
      missing.add("--supply 3.3 or --supply 5");
    }
    if (needsRom()) {
      missing.add("--rom (a00 is the usual one)");
    }
    return missing;
  }

  /** Returns the lines of an option file, in the order of the help. */
  String lines() {
    StringBuilder lines = new StringBuilder();
    for (Option option : Option.values()) {
      text(option).ifPresent(value -> lines.append(line(option, value)));
    }
    return lines.toString();
  }

  private static String line(Option option, String value) {
    String line = option.key() + " = " + value + "\n";
    List<String> read = new ArrayList<>();
    OptionFile.parse(line, null, (name, setting) -> read.add(setting.value()));
    if (!read.equals(List.of(value)) && option != Option.COLOUR) {
      throw new IllegalArgumentException(
          "An option file cannot hold this value of %s. Leave out any line break, \" #\" or \" --\"."
              .formatted(option));
    }
    return line;
  }
}
