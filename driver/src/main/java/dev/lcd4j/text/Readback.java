package dev.lcd4j.text;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Reads a row of the glass as a person would. */
public final class Readback {
  /** What a glyph reads as when the font has nothing with its dots. */
  public static final String UNKNOWN = "▒";

  private static final List<UnicodeScript> SCRIPTS =
      List.of(UnicodeScript.LATIN, UnicodeScript.CYRILLIC, UnicodeScript.GREEK);

  private Readback() {}

  /**
   * Returns one string per cell. Where a cell could be several letters, its word is read in the
   * first of Latin, Cyrillic and Greek that has all its letters.
   *
   * @param slotGlyph gives the dots for a code below 0x10
   */
  public static List<String> row(Rom rom, int[] codes, IntFunction<Glyph> slotGlyph) {
    RomTable table = RomTable.of(rom);
    List<String> row = new ArrayList<>(codes.length);
    List<List<String>> word = new ArrayList<>();
    for (int code : codes) {
      List<String> readings =
          code < RomTable.FIRST_CODE ? Drawn.readings(slotGlyph.apply(code)) : table.readings(code);
      if (isWordLetter(readings.get(0))) {
        word.add(readings);
      } else {
        row.addAll(readWord(word));
        word.clear();
        row.add(
            readSymbol(readings.get(0), row.isEmpty() ? ' ' : row.get(row.size() - 1).charAt(0)));
      }
    }
    row.addAll(readWord(word));
    return row;
  }

  private static boolean isWordLetter(String reading) {
    return Character.isLowerCase(reading.charAt(0)) || Character.isUpperCase(reading.charAt(0));
  }

  /** Outside Japanese text, two of A00's marks serve as Latin-1 symbols. */
  private static String readSymbol(String symbol, char before) {
    return switch (symbol) {
      case "ﾟ" -> Kana.takesSemiVoicedMark(before) ? symbol : "°";
      case "･" -> Kana.isHalfWidth(before) ? symbol : "·";
      default -> symbol;
    };
  }

  private static List<String> readWord(List<List<String>> word) {
    List<String> plain = word.stream().map(readings -> readings.get(0)).toList();
    if (isFormula(plain)) {
      return plain;
    }
    for (UnicodeScript script : SCRIPTS) {
      List<String> letters = new ArrayList<>();
      for (List<String> readings : word) {
        inScript(readings, script).ifPresent(letters::add);
      }
      // No word begins with ß, so there A00's E2 is a beta.
      if (letters.size() == word.size() && letters.indexOf("ß") != 0) {
        return letters;
      }
    }
    return plain;
  }

  /** MΩ and ΔT could be Greek throughout, but are not. */
  private static boolean isFormula(List<String> word) {
    return word.size() == 2 && (word.get(0).equals("Δ") || word.get(1).equals("Ω"));
  }

  private static Optional<String> inScript(List<String> readings, UnicodeScript script) {
    return readings.stream().filter(reading -> scriptOf(reading) == script).findFirst();
  }

  private static UnicodeScript scriptOf(String letter) {
    // Unicode gives the micro sign no script, but it is written with Latin units.
    return letter.equals("µ") ? UnicodeScript.LATIN : UnicodeScript.of(letter.codePointAt(0));
  }

  /** A class of its own, so that plain ROM text never parses the font. */
  private static final class Drawn {
    private static final Map<Glyph, List<String>> CHARACTERS = index();

    static List<String> readings(Glyph glyph) {
      return CHARACTERS.getOrDefault(glyph, List.of(UNKNOWN));
    }

    private static Map<Glyph, List<String>> index() {
      Map<Glyph, List<String>> characters = new HashMap<>();
      for (String character : Font.characters()) {
        Glyph glyph = Font.glyph(character).orElseThrow();
        characters.computeIfAbsent(glyph, unused -> new ArrayList<>()).add(character);
      }
      characters.put(Font.TWO_BARS, List.of("═"));
      return characters;
    }
  }
}
