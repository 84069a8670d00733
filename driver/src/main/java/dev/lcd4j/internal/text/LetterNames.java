package dev.lcd4j.internal.text;

import dev.lcd4j.internal.text.StandIns.StandIn;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds stand-ins for a rare Latin, Greek or Cyrillic letter in its Unicode name. "LATIN SMALL
 * LETTER TURNED M WITH LONG LEG" names m. This also covers letters that a later Java adds.
 */
final class LetterNames {
  private static final Set<UnicodeScript> SCRIPTS =
      Set.of(UnicodeScript.LATIN, UnicodeScript.GREEK, UnicodeScript.CYRILLIC);
  private static final Set<String> NOT_NAMES = Set.of("DIGRAPH", "SYMBOL", "SIGN", "LIGATURE");
  private static final int NAMED_LOSS = 5;
  private static final int INITIAL_LOSS = 30;

  private LetterNames() {}

  /** Returns the letter that the name mentions last, and else the first letter of its last word. */
  static List<StandIn> standIns(int letter) {
    UnicodeScript script = UnicodeScript.of(letter);
    if (!SCRIPTS.contains(script)) {
      return List.of();
    }
    String name = Character.getName(letter).split(" WITH ", 2)[0];
    List<String> words = new ArrayList<>(List.of(name.split("[ -]")));
    words.removeIf(word -> NOT_NAMES.contains(word) || !Character.isLetter(word.charAt(0)));
    boolean capital = name.contains("CAPITAL");
    int initial = words.get(words.size() - 1).charAt(0);
    List<StandIn> standIns = new ArrayList<>();
    standIns.add(standIn(initial, capital, INITIAL_LOSS));
    for (int i = words.size() - 1; i > 0; i--) {
      int named = smallLetter(script, words.get(i));
      if (named >= 0) {
        standIns.add(standIn(named, capital, NAMED_LOSS));
        break;
      }
    }
    return standIns;
  }

  private static StandIn standIn(int letter, boolean capital, int loss) {
    int cased = capital ? Character.toUpperCase(letter) : Character.toLowerCase(letter);
    return new StandIn(Character.toString(cased), loss);
  }

  private static int smallLetter(UnicodeScript script, String name) {
    try {
      return Character.codePointOf(script + " SMALL LETTER " + name);
    } catch (IllegalArgumentException noSuchLetter) {
      return -1;
    }
  }
}
