package dev.lcd4j.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Characters that are the same in 5x8 dots, such as Latin P, Cyrillic Р and Greek Ρ. */
final class LookAlikes {
  private static final Map<String, List<String>> GROUPS = load();

  private LookAlikes() {}

  /** Returns all that look like a character, itself included. The font draws the first. */
  static List<String> of(String character) {
    return GROUPS.getOrDefault(character, List.of(character));
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> groups = new HashMap<>();
    for (List<String> group : Resources.read("look-alikes.txt")) {
      for (String character : group) {
        groups.put(character, group);
      }
    }
    return groups;
  }
}
