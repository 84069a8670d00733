package dev.lcd4j.internal.text;

import static dev.lcd4j.internal.text.RomTable.NONE;

import dev.lcd4j.font.Rom;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into cells for one ROM. A character comes from the ROM, or else {@link Nearest} finds
 * the ways to show it. Thread-safe.
 */
public final class Typesetter {
  /** The distance between tab stops. */
  public static final int TAB_WIDTH = 4;

  // Twice the longest emoji sequence. Normalising thousands of accents would take quadratic time.
  private static final int MAX_CLUSTER = 32;
  private static final int MAX_CACHED = 2048;
  private static final int ASCII = 0x80;
  private static final int LATIN_1 = 0xFF;
  private static final Map<Rom, Typesetter> TYPESETTERS = new ConcurrentHashMap<>();

  private final RomTable rom;
  private final Map<String, List<Cell>> cache = new ConcurrentHashMap<>();

  // Filled on demand, because \ and ~ need the font on A00.
  private final AtomicReferenceArray<@Nullable List<Cell>> ascii =
      new AtomicReferenceArray<>(ASCII);

  private Typesetter(Rom rom) {
    this.rom = RomTable.of(rom);
  }

  /** Returns the typesetter for a ROM. */
  public static Typesetter of(Rom rom) {
    return TYPESETTERS.computeIfAbsent(rom, Typesetter::new);
  }

  /**
   * Returns the cells of one grapheme cluster: none for a control or an invisible character, two
   * for a voiced kana on A00, and otherwise one.
   */
  public List<Cell> cells(String cluster) {
    return cellsBetween(cluster, 0, cluster.length());
  }

  /** Returns the first cell of a grapheme cluster, or a blank if it has none. */
  public Cell cell(String cluster) {
    List<Cell> cells = cells(cluster);
    return cells.isEmpty() ? Cell.BLANK : cells.get(0);
  }

  /**
   * Returns at most {@code limit} cells for a row of text, in a new list. Escape sequences and
   * controls are dropped, a tab becomes spaces, a line end with more after it one space, and a
   * two-cell kana is never cut in half.
   */
  public List<Cell> line(CharSequence text, int limit) {
    List<Cell> line = new ArrayList<>();
    EscapeFilter filter = new EscapeFilter();
    int next = 0;
    int lineEnds = 0;
    while (next < text.length() && line.size() < limit) {
      int start = next++;
      char first = text.charAt(start);
      if (!filter.passes(first)) {
        continue;
      }
      if (Lines.isEnd(first)) {
        next = Lines.after(text, start);
        lineEnds++;
        continue;
      }
      next = Clusters.end(text, start);
      List<Cell> cells = cellsBetween(text, start, next);
      if (first == '\t' || !cells.isEmpty()) {
        addBlanks(line, lineEnds, limit);
        lineEnds = 0;
      }
      if (first == '\t') {
        addBlanks(line, TAB_WIDTH - line.size() % TAB_WIDTH, limit);
      }
      if (cells.size() > limit - line.size()) {
        break;
      }
      // Unlike addAll, this copies no array.
      for (int i = 0; i < cells.size(); i++) {
        line.add(cells.get(i));
      }
    }
    return line;
  }

  private static void addBlanks(List<Cell> line, int count, int limit) {
    for (int i = 0; i < count && line.size() < limit; i++) {
      line.add(Cell.BLANK);
    }
  }

  private List<Cell> cellsBetween(CharSequence text, int start, int end) {
    if (end - start == 1 && text.charAt(start) < ASCII) {
      return asciiCells(text.charAt(start));
    }
    int stop = start + Math.min(end - start, MAX_CLUSTER);
    if (stop < end && Character.isLowSurrogate(text.charAt(stop))) {
      stop--;
    }
    String cluster = text.subSequence(start, stop).toString();
    List<Cell> cells = cache.get(cluster);
    if (cells == null) {
      cells = typeset(cluster);
      // A screen has few characters, so emptying a full cache costs little.
      if (cache.size() >= MAX_CACHED) {
        cache.clear();
      }
      cache.put(cluster, cells);
    }
    return cells;
  }

  private List<Cell> asciiCells(char c) {
    List<Cell> cells = ascii.get(c);
    if (cells == null) {
      cells = typeset(String.valueOf(c));
      ascii.set(c, cells);
    }
    return cells;
  }

  private List<Cell> typeset(String cluster) {
    // Most screens need no more than this, and so never load the normaliser or the font.
    if (cluster.length() == 1 && cluster.charAt(0) <= LATIN_1 && rom.has(cluster)) {
      return List.of(letter(cluster, rom.code(cluster)));
    }
    String visible = normalizeWithout(cluster, Typesetter::isInvisible);
    if (visible.isEmpty()) {
      return List.of();
    }
    // Joiners stay in the text: they tell one emoji sequence from another.
    String text = normalizeWithout(cluster, Typesetter::isVariationSelector);
    boolean space = Character.isSpaceChar(visible.codePointAt(0));
    int code = space ? Cell.BLANK.code() : rom.code(visible);
    if (code != NONE) {
      return List.of(letter(text, code));
    }
    // A spacing mark decomposes to a space and the combining mark.
    List<Cell> kana =
        kana(text, Normalizer.normalize(visible, Normalizer.Form.NFKD).replace(" ", ""));
    if (!kana.isEmpty()) {
      return kana;
    }
    return List.of(Nearest.cell(rom, text, visible));
  }

  /** Returns a syllable and its voicing mark, or nothing if the ROM cannot write it that way. */
  private List<Cell> kana(String text, String parts) {
    if (parts.length() < 2
        || !Kana.isSyllable(parts.charAt(0))
        || !Kana.isVoicingMark(parts.charAt(1))) {
      return List.of();
    }
    int mark = rom.code(parts.substring(1, 2));
    if (mark == NONE) {
      return List.of();
    }
    return List.of(
        Nearest.cell(rom, text, parts.substring(0, 1)), letter(rom.character(mark), mark));
  }

  private static Cell letter(String text, int code) {
    return new Cell(text, code, null, Cell.Rank.LETTER);
  }

  private static String normalizeWithout(String cluster, IntPredicate dropped) {
    StringBuilder kept = new StringBuilder();
    cluster.codePoints().filter(dropped.negate()).forEach(kept::appendCodePoint);
    return Normalizer.normalize(kept, Normalizer.Form.NFC);
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      // U+034F, the combining grapheme joiner, is a mark without a shape.
      default -> c == 0x034F || isVariationSelector(c);
    };
  }

  private static boolean isVariationSelector(int c) {
    return (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF)
        || (c >= 0x180B && c <= 0x180D);
  }
}
