package dev.lcd4j.internal.text;

import static java.lang.Character.UnicodeScript.CYRILLIC;
import static java.lang.Character.UnicodeScript.GREEK;
import static java.lang.Character.UnicodeScript.LATIN;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Reads a row of the screen as a person would. */
public final class Readback {
  /** What a glyph reads as when the font has nothing with its dots. */
  public static final String UNKNOWN = "▒";

  private static final Map<RomTable, Map<Glyph, List<String>>> DRAWN = new ConcurrentHashMap<>();

  private Readback() {}

  /**
   * Returns one string per cell. Where a cell could be several letters, its word is read in the
   * first of Latin, Cyrillic and Greek that has all its letters.
   *
   * @param slotGlyph gives the dots for a code below 0x10
   */
  public static List<String> row(Rom rom, int[] codes, IntFunction<Glyph> slotGlyph) {
    List<String> row = new ArrayList<>(codes.length);
    for (List<String> cell : readings(rom, codes, slotGlyph)) {
      row.add(cell.get(0));
    }
    return row;
  }

  /** Returns all that each cell may be read as, with the choice of {@link #row} first. */
  public static List<List<String>> readings(Rom rom, int[] codes, IntFunction<Glyph> slotGlyph) {
    RomTable table = RomTable.of(rom);
    List<List<String>> cells = new ArrayList<>(codes.length);
    int wordStart = 0;
    for (int code : codes) {
      List<String> cell =
          code < RomTable.FIRST_CODE ? drawn(table, slotGlyph.apply(code)) : table.readings(code);
      if (!isWordLetter(cell.get(0))) {
        readWord(cells.subList(wordStart, cells.size()));
        char before = cells.isEmpty() ? ' ' : cells.get(cells.size() - 1).get(0).charAt(0);
        prefer(readSymbol(cell.get(0), before), cell);
        wordStart = cells.size() + 1;
      }
      cells.add(cell);
    }
    readWord(cells.subList(wordStart, cells.size()));
    return cells;
  }

  private static void prefer(String reading, List<String> cell) {
    cell.remove(reading);
    cell.add(0, reading);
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

  private static void readWord(List<List<String>> word) {
    if (isAscii(word) || isFormula(word)) {
      return;
    }
    // Greek Θ is far more common than its Cyrillic look-alike.
    boolean theta = word.stream().anyMatch(cell -> cell.contains("Θ"));
    for (UnicodeScript script :
        theta ? List.of(GREEK, CYRILLIC) : List.of(LATIN, CYRILLIC, GREEK)) {
      List<String> letters = inScript(word, script);
      // No word begins with ß, so there A00's E2 is a beta.
      if (letters.size() == word.size() && letters.indexOf("ß") != 0) {
        for (int i = 0; i < word.size(); i++) {
          prefer(letters.get(i), word.get(i));
        }
        return;
      }
    }
  }

  // An ASCII word is Latin. Asking this first avoids loading Unicode's table of scripts.
  private static boolean isAscii(List<List<String>> word) {
    for (List<String> cell : word) {
      if (cell.get(0).charAt(0) > '~') {
        return false;
      }
    }
    return true;
  }

  /** The M of MΩ and the T of ΔT are Latin, though they could be read as Greek. */
  private static boolean isFormula(List<List<String>> word) {
    return word.size() == 2 && (word.get(0).get(0).equals("Δ") || word.get(1).get(0).equals("Ω"));
  }

  /** Returns the letters of those cells that can be read in a script. */
  private static List<String> inScript(List<List<String>> word, UnicodeScript script) {
    List<String> letters = new ArrayList<>();
    for (List<String> cell : word) {
      for (String reading : cell) {
        if (scriptOf(reading) == script) {
          letters.add(reading);
          break;
        }
      }
    }
    return letters;
  }

  private static UnicodeScript scriptOf(String letter) {
    // Unicode gives the micro sign no script, but it is written with Latin units.
    return letter.equals("µ") ? LATIN : UnicodeScript.of(letter.codePointAt(0));
  }

  private static List<String> drawn(RomTable rom, Glyph glyph) {
    return new ArrayList<>(
        DRAWN.computeIfAbsent(rom, Readback::index).getOrDefault(glyph, List.of(UNKNOWN)));
  }

  private static Map<Glyph, List<String>> index(RomTable rom) {
    Map<Glyph, List<String>> index = new HashMap<>();
    for (String character : Font.characters()) {
      Glyph glyph = rom.drawn(character);
      List<String> readings = index.getOrDefault(glyph, List.of());
      if (!readings.contains(character)) {
        // On A02, _ and ▁ have the same dots. A slot is likelier to hold the one that the ROM
        // lacks.
        List<String> more = new ArrayList<>(readings);
        more.addAll(rom.has(character) ? more.size() : 0, LookAlikes.of(character));
        index.put(glyph, more);
      }
    }
    // A letter that is off the ROM's baseline, as in a trace of 1.0.0, is still that letter.
    for (String character : Font.characters()) {
      index.putIfAbsent(Font.glyph(character).orElseThrow(), LookAlikes.of(character));
    }
    index.put(Font.TWO_BARS, List.of("═"));
    index.put(Font.BIG_POINT, List.of("▖"));
    return index;
  }
}
