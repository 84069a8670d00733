package dev.lcd4j.cli.options;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that say which module it is. */
final class ModuleOptions {
  private static final int LONGEST_POLL_DELAY = 1000;

  String name = "16x2";
  @Nullable String rom;
  @Nullable String light;
  @Nullable String supply;
  @Nullable Integer pollDelay;

  void declare(Syntax syntax) {
    syntax.choice(
        "--model NAME",
        () -> Model.all().stream().map(Model::name).iterator(),
        given -> name = given,
        "A module or a size; see \"lcd models\". Default: 16x2.");
    syntax.choice(
        "--rom NAME",
        () -> names(Rom.values()).iterator(),
        given -> rom = given,
        "The character ROM, if not the model's usual one: ${COMPLETION-CANDIDATES}.");
    syntax.choice(
        "--light NAME",
        () -> names(Light.values()).iterator(),
        given -> light = given,
        "The kind of backlight, if not the model's usual one: ${COMPLETION-CANDIDATES}.");
    syntax.value(
        "--supply 3.3|5",
        String.class,
        given -> supply = given,
        "The module's volts. An ST7032 on 5 V must be told, or it can be damaged.");
    syntax.value(
        "--poll-delay MICROSECONDS",
        Integer.class,
        given -> pollDelay = given,
        "Wait so long before the busy flag is polled. An ST7066U asks for 80.");
  }

  Model model() {
    Model model = Model.named(name);
    model = rom == null ? model : model.withRom(find("--rom", rom, Rom.values()));
    model = light == null ? model : model.withLight(find("--light", light, Light.values()));
    model = supply == null ? model : model.withSupply(supply(supply));
    if (pollDelay == null) {
      return model;
    }
    if (pollDelay < 0 || pollDelay > LONGEST_POLL_DELAY) {
      throw new IllegalArgumentException(
          "--poll-delay takes 0 to 1000 microseconds, not " + pollDelay + ".");
    }
    return model.withTiming(
        model.timing().withPollDelay(Duration.of(pollDelay, ChronoUnit.MICROS)));
  }

  private static Supply supply(String volts) {
    return switch (volts.toLowerCase(Locale.ROOT).replace(" ", "").replace(',', '.')) {
      case "3.3", "3.3v", "3v3" -> Supply.THREE_VOLTS;
      case "5", "5v", "5.0", "5.0v", "5v0" -> Supply.FIVE_VOLTS;
      default ->
          throw new IllegalArgumentException("--supply takes 3.3 or 5, not \"" + volts + "\".");
    };
  }

  private static <T extends Enum<T>> T find(String option, String typed, T[] choices) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    for (T choice : choices) {
      if (nameOf(choice).equals(wanted) || fullName(choice).equals(wanted)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        "%s takes one of %s, not \"%s\"."
            .formatted(option, String.join(", ", names(choices)), typed));
  }

  /** Returns a constant as it is typed. */
  static String nameOf(Enum<?> choice) {
    String name = fullName(choice);
    return name.equals("western-0b") ? "0b" : name;
  }

  private static String fullName(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static List<String> names(Enum<?>[] choices) {
    return Stream.of(choices).map(ModuleOptions::nameOf).toList();
  }
}
