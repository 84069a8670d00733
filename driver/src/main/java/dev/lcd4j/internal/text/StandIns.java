package dev.lcd4j.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The characters that are one step from a given one, and may show in its place. */
final class StandIns {
  /** The loss is on the scale that nearest.txt describes. */
  record StandIn(String character, int loss) {}

  private static final int STYLE_LOSS = 1;
  private static final int TONE_LOSS = 2;
  private static final int ACCENT_LOSS = 3;
  private static final int RAISED_LOSS = 4;
  private static final int CASE_LOSS = 4;
  // Most small Cyrillic letters are just smaller capitals.
  private static final int CYRILLIC_CASE_LOSS = 2;

  // Grave, acute, tilde, hook and dot below: the tones of Vietnamese.
  private static final String TONES = "\u0300\u0301\u0303\u0309\u0323";
  private static final int MOST_MARKS = 3;
  private static final Map<String, List<StandIn>> LISTED = load();

  private StandIns() {}

  /** Returns a character's stand-ins, with those that its Unicode name suggests if asked. */
  static List<StandIn> of(String character, boolean byName) {
    List<StandIn> standIns = new ArrayList<>(listed(character));
    int first = character.codePointAt(0);
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    if (parts.codePointCount(0, parts.length()) > 1) {
      addWithoutAccent(parts, standIns);
    } else {
      addPlainForm(character, standIns);
    }
    if (Character.isLetter(first) && character.length() == Character.charCount(first)) {
      addOtherCase(first, standIns);
      if (byName) {
        standIns.addAll(LetterNames.standIns(first));
      }
    }
    return standIns;
  }

  /** Greek Γ and Cyrillic Г look alike but differ in sound, so a character's own lines win. */
  private static List<StandIn> listed(String character) {
    List<StandIn> listed = LISTED.get(character);
    for (String twin : LookAlikes.of(character)) {
      listed = listed == null ? LISTED.get(twin) : listed;
    }
    return listed == null ? List.of() : listed;
  }

  private static void addWithoutAccent(String parts, List<StandIn> standIns) {
    int[] points = parts.codePoints().toArray();
    // On a symbol, a mark is no accent: ≠ is = and a stroke.
    if (!Character.isLetterOrDigit(points[0]) || !areAccents(points)) {
      return;
    }
    if (points.length > 1 + MOST_MARKS) {
      standIns.add(composed(new String(points, 0, 1 + MOST_MARKS), ACCENT_LOSS));
      return;
    }
    for (int i = points.length - 1; i > 0; i--) {
      String rest = new String(points, 0, i) + new String(points, i + 1, points.length - i - 1);
      // A stress mark, or a tone beside another accent, does not make another letter.
      boolean tone = TONES.indexOf(points[i]) >= 0 && (points.length > 2 || isGreek(points[0]));
      standIns.add(composed(rest, tone ? TONE_LOSS : ACCENT_LOSS));
    }
  }

  private static boolean areAccents(int[] points) {
    for (int i = 1; i < points.length; i++) {
      int type = Character.getType(points[i]);
      boolean strikesOut = (points[i] >= 0x0335 && points[i] <= 0x0338) || points[i] == 0x20E0;
      if (strikesOut || (type != Character.NON_SPACING_MARK && type != Character.ENCLOSING_MARK)) {
        return false;
      }
    }
    return true;
  }

  /** Adds A for a wide or bold A, f for the ligature fi, and katakana for hiragana. */
  private static void addPlainForm(String character, List<StandIn> standIns) {
    int c = character.codePointAt(0);
    String plain = Normalizer.normalize(character, Normalizer.Form.NFKC);
    String first = Character.toString(plain.codePointAt(0));
    if (plain.equals(character)) {
      if (character.length() == 1 && Kana.isSyllable((char) c)) {
        standIns.add(new StandIn(String.valueOf(Kana.toKatakana((char) c)), STYLE_LOSS));
      }
    } else if (Character.isLetter(c)) {
      boolean raised = Character.getType(c) == Character.MODIFIER_LETTER || c == 'ª' || c == 'º';
      if (Character.isLetter(first.codePointAt(0))) {
        standIns.add(new StandIn(first, raised || !first.equals(plain) ? RAISED_LOSS : STYLE_LOSS));
      }
    } else if (first.equals(plain) && !isRaisedOrLowered(c)) {
      standIns.add(new StandIn(plain, STYLE_LOSS));
    }
  }

  // These decompose to plain characters, but 10² is not 102.
  private static boolean isRaisedOrLowered(int c) {
    return Character.getType(c) == Character.OTHER_NUMBER || (c >= '⁰' && c <= '₎');
  }

  private static void addOtherCase(int letter, List<StandIn> standIns) {
    int capital = Character.toUpperCase(letter);
    int other = capital == letter ? Character.toLowerCase(letter) : capital;
    boolean cyrillic = letter >= 0x400 && letter <= 0x52F;
    standIns.add(new StandIn(Character.toString(other), cyrillic ? CYRILLIC_CASE_LOSS : CASE_LOSS));
  }

  // By its block, because Unicode's table of scripts is slow to load.
  private static boolean isGreek(int letter) {
    return letter >= 0x370 && letter <= 0x3FF;
  }

  private static StandIn composed(String parts, int loss) {
    return new StandIn(Normalizer.normalize(parts, Normalizer.Form.NFC), loss);
  }

  private static Map<String, List<StandIn>> load() {
    Map<String, List<StandIn>> listed = new HashMap<>();
    for (List<String> words : Resources.read("nearest.txt")) {
      StandIn standIn = new StandIn(words.get(1), Integer.parseInt(words.get(0)));
      for (String character : words.subList(2, words.size())) {
        listed.computeIfAbsent(character, unused -> new ArrayList<>()).add(standIn);
      }
    }
    return listed;
  }
}
