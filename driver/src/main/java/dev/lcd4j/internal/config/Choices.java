package dev.lcd4j.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** An enum's constants, as they are typed. */
public final class Choices {
  private Choices() {}

  public static <T extends Enum<T>> T find(Option option, String typed, T[] choices) {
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

  public static String nameOf(Enum<?> choice) {
    String name = fullName(choice);
    return name.equals("western-0b") ? "0b" : name;
  }

  public static List<String> names(Enum<?>[] choices) {
    return Stream.of(choices).map(Choices::nameOf).toList();
  }

  private static String fullName(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
