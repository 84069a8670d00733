package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What each code of a character ROM shows. Thread-safe. */
public final class RomTable {
  /** Lower codes select glyph slots. */
  static final int FIRST_CODE = 0x10;

  /** Stands for a character that the ROM lacks. */
  static final int NONE = -1;

  private static final int LAST_CODE = 0xFF;
  private static final Map<Rom, RomTable> TABLES = new ConcurrentHashMap<>();

  private final Rom rom;
  private final Baseline baseline;
  private final String[] characters = new String[LAST_CODE + 1];
  private final Map<Integer, List<String>> aliases = new HashMap<>();
  private final Map<String, Integer> codes = new HashMap<>();

  private RomTable(Rom rom) {
    this.rom = rom;
    baseline = rom == Rom.A02 ? Baseline.LAST_ROW : Baseline.ABOVE_CURSOR;
    codes.put(" ", Cell.BLANK.code());
    for (List<String> words :
        Resources.read("rom/" + rom.name().toLowerCase(Locale.ROOT) + ".txt")) {
      if (words.get(0).equals("=")) {
        addAliases(Integer.parseInt(words.get(1), 16), words.subList(2, words.size()));
      } else {
        int first = Integer.parseInt(words.get(0), 16);
        for (int i = 1; i < words.size(); i++) {
          add(first + i - 1, words.get(i));
        }
      }
    }
  }

  /** Returns the table of a ROM. */
  public static RomTable of(Rom rom) {
    return TABLES.computeIfAbsent(rom, RomTable::new);
  }

  private void add(int code, String entry) {
    if (entry.equals("--")) {
      characters[code] = " ";
    } else if (entry.equals("??")) {
      characters[code] = Readback.UNKNOWN;
    } else if (entry.length() > 1 && entry.startsWith("(")) {
      characters[code] = entry.substring(1, entry.length() - 1);
    } else {
      characters[code] = entry;
      codes.put(entry, code);
      if (Kana.isHalfWidth(entry.charAt(0))) {
        codes.put(Kana.toFullWidth(entry.charAt(0)), code);
      }
    }
  }

  private void addAliases(int code, List<String> others) {
    aliases.put(code, others);
    for (String alias : others) {
      codes.put(alias, code);
    }
  }

  /**
   * Returns the text for a code from 0x10 to 0xFF: one cluster, and a space for a blank code. Only
   * 千万円 and ⏫⏬🔔, which have no narrow form, take two columns of a terminal.
   */
  public String character(int code) {
    if (code < FIRST_CODE || code > LAST_CODE) {
      throw new IllegalArgumentException("A ROM has codes 16 to 255, not " + code + ".");
    }
    return characters[code];
  }

  /** Returns how a code from 0x10 to 0xFF looks on the screen. Makers differ in single dots. */
  public Glyph dots(int code) {
    String character = character(code);
    String name = rom.name() + HexFormat.of().withUpperCase().toHexDigits((byte) code);
    String shape = Shapes.SHEET.names().contains(name) ? name : character;
    Glyph own = Shapes.SHEET.glyph(shape);
    return baseline.place(character, own != null ? own : Font.glyph(character).orElseThrow());
  }

  /** Returns the font's dots for a character, in line with this ROM's letters. */
  @Nullable Glyph drawn(String character) {
    Glyph glyph = Font.glyph(character).orElse(null);
    return glyph == null ? null : baseline.place(character, glyph);
  }

  /** Tells whether the ROM has the very character, and no mere look-alike. */
  boolean has(String character) {
    return codes.containsKey(character);
  }

  /** Returns the code that shows a character or its exact look-alike, or {@link #NONE}. */
  int code(String character) {
    Integer own = codes.get(character);
    if (own != null) {
      return own;
    }
    for (String twin : LookAlikes.of(character)) {
      Integer code = codes.get(twin);
      if (code != null) {
        return code;
      }
    }
    return NONE;
  }

  /** Returns all that a code may be read as, its own character first. */
  List<String> readings(int code) {
    List<String> readings = new ArrayList<>(LookAlikes.of(character(code)));
    readings.remove(character(code));
    readings.add(0, character(code));
    for (String alias : aliases.getOrDefault(code, List.of())) {
      readings.addAll(LookAlikes.of(alias));
    }
    return readings;
  }

  /** A class of its own, so that only pictures parse the sheet. */
  private static final class Shapes {
    static final GlyphSheet SHEET = new GlyphSheet("rom/shapes.txt");
  }
}
