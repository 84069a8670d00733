package dev.lcd4j.internal.config;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name a mistyped word was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 40;
  private static final int SHORTEST_PREFIX = 3;

  private Spelling() {}

  /** Returns the name that is a slip or two away from a word, or else one that begins with it. */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    if (typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = word.length() > 5 ? 2 : 1;
    for (int slips = 0; slips <= allowed; slips++) {
      for (String name : names) {
        if (distance(word, name) == slips) {
          return Optional.of(name);
        }
      }
    }
    return names.stream()
        .filter(name -> word.length() >= SHORTEST_PREFIX && name.startsWith(word))
        .findFirst();
  }

  /** Counts the letters that are missing, extra, wrong, or swapped with their neighbour. */
  private static int distance(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int wrong = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(wrong, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[a.length()][b.length()];
  }
}
