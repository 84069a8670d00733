package dev.lcd4j.internal.text;

import static dev.lcd4j.internal.text.RomTable.NONE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a ROM character to stand in for one that the ROM lacks, without changing its meaning. */
final class Nearest {
  private static final Map<String, List<String>> STAND_INS = load();

  private Nearest() {}

  /** Returns the code of the nearest character, or that of a question mark. */
  static int code(RomTable rom, String character) {
    int code = listed(rom, character);
    if (code != NONE) {
      return code;
    }
    int base = base(character);
    if (base == NONE) {
      return '?';
    }
    code = listed(rom, Character.toString(base));
    // A02 has all the Cyrillic capitals, and A00 has look-alikes for many.
    if (code == NONE && Character.UnicodeScript.of(base) != Character.UnicodeScript.LATIN) {
      code = listed(rom, Character.toString(Character.toUpperCase(base)));
    }
    return code == NONE ? '?' : code;
  }

  private static int listed(RomTable rom, String character) {
    List<String> choices = new ArrayList<>(List.of(character));
    for (String twin : LookAlikes.of(character)) {
      choices.addAll(STAND_INS.getOrDefault(twin, List.of()));
    }
    for (String choice : choices) {
      int code = rom.code(choice);
      if (code != NONE) {
        return code;
      }
    }
    return NONE;
  }

  /** Returns the one code point that is left without accents, width and style, or NONE. */
  private static int base(String character) {
    if (isRaisedOrLowered(character.codePointAt(0))) {
      return NONE;
    }
    int[] parts = Normalizer.normalize(character, Normalizer.Form.NFKD).codePoints().toArray();
    for (int i = 1; i < parts.length; i++) {
      // On a symbol, a mark is no accent: ≠ is = and a stroke.
      if (!Character.isLetterOrDigit(parts[0]) || !isAccent(parts[i])) {
        return NONE;
      }
    }
    return Character.isBmpCodePoint(parts[0]) ? Kana.toKatakana((char) parts[0]) : parts[0];
  }

  // These decompose to plain characters, but 10² is not 102, nor 2ⁿ 2n.
  private static boolean isRaisedOrLowered(int c) {
    return Character.getType(c) == Character.OTHER_NUMBER
        || Character.getType(c) == Character.MODIFIER_LETTER
        || (c >= '⁰' && c <= '₎');
  }

  private static boolean isAccent(int c) {
    int type = Character.getType(c);
    boolean strikesOut = (c >= 0x0335 && c <= 0x0338) || c == 0x20E0;
    return !strikesOut && (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK);
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> standIns = new HashMap<>();
    for (List<String> words : Resources.read("nearest.txt")) {
      for (String character : words.subList(1, words.size())) {
        standIns.computeIfAbsent(character, unused -> new ArrayList<>()).add(words.get(0));
      }
    }
    return standIns;
  }
}
