package dev.lcd4j.cli.options;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Light;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.font.Rom;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which module it is. */
final class ModuleOptions {
  private static final int LONGEST_POLL_DELAY = 1000;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      scope = INHERIT,
      completionCandidates = Models.class,
      description = "A module or a size; see \"lcd models\". Default: 16x2.")
  String name = "16x2";

  @Option(
      names = "--rom",
      paramLabel = "NAME",
      scope = INHERIT,
      completionCandidates = Roms.class,
      description = "The character ROM, if not the model's usual one: ${COMPLETION-CANDIDATES}.")
  @Nullable String rom;

  @Option(
      names = "--light",
      paramLabel = "NAME",
      scope = INHERIT,
      completionCandidates = Lights.class,
      description =
          "The kind of backlight, if not the model's usual one: ${COMPLETION-CANDIDATES}.")
  @Nullable String light;

  @Option(
      names = "--supply",
      paramLabel = "3.3|5",
      scope = INHERIT,
      description = "The module's volts. An ST7032 on 5 V must be told, or it can be damaged.")
  @Nullable String supply;

  @Option(
      names = "--poll-delay",
      paramLabel = "MICROSECONDS",
      scope = INHERIT,
      description = "Wait so long before the busy flag is polled. An ST7066U asks for 80.")
  @Nullable Integer pollDelay;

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

  static final class Models implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Model.all().stream().map(Model::name).iterator();
    }
  }

  static final class Roms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Rom.values()).iterator();
    }
  }

  static final class Lights implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Light.values()).iterator();
    }
  }
}
