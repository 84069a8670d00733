package dev.lcd4j.mock;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compares expected rows with what a reader sees on a screen, cell by cell. It does not know how
 * the driver would set the text, so what the driver dropped or replaced is a difference.
 */
final class ScreenDiff {
  private static final int LONGEST_ROW = 200;
  private static final Pattern CHARACTER = Pattern.compile("\\X");
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\n\r\\x85\\u2028\\u2029]");
  private static final Pattern SHAPELESS = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F]");

  private final Screen screen;
  private final int columns;
  private final List<String> expected;
  private final Map<Integer, String> marks = new TreeMap<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private boolean hasTooManyRows;

  ScreenDiff(Screen screen) {
    this.screen = screen;
    columns = screen.model().columns();
    expected = new ArrayList<>(screen.rows());
  }

  void expectAll(String[] texts) {
    List<String> rows = new ArrayList<>();
    for (String text : texts) {
      List<String> lines = List.of(LINE_END.split(text, -1));
      boolean endsLine = lines.size() > 1 && lines.get(lines.size() - 1).isEmpty();
      rows.addAll(lines.subList(0, lines.size() - (endsLine ? 1 : 0)));
    }
    if (rows.size() > texts.length) {
      reasons.add("A line end in the expected text starts a row.");
    }
    hasTooManyRows = rows.size() > expected.size();
    if (hasTooManyRows) {
      reasons.add(
          "%d rows are expected, but the screen has %d.".formatted(rows.size(), expected.size()));
    }
    for (int row = 0; row < expected.size(); row++) {
      expect(row, row < rows.size() ? rows.get(row) : "");
    }
  }

  void expect(int row, String text) {
    List<String> cells = cells(text);
    StringBuilder line = new StringBuilder();
    StringBuilder mark = new StringBuilder();
    for (int column = 0; column < Math.max(columns, cells.size()); column++) {
      String wanted = column < cells.size() ? cells.get(column) : " ";
      List<String> seen = column < columns ? screen.readings(row, column) : List.of();
      boolean same = seen.stream().anyMatch(reading -> plain(reading).equals(plain(wanted)));
      line.append(same ? seen.get(0) : printable(wanted));
      mark.append(same ? ' ' : '^');
      if (!same) {
        explain(wanted, seen);
      }
    }
    expected.set(row, line.toString());
    if (mark.indexOf("^") >= 0) {
      marks.put(row, mark.toString().stripTrailing());
    }
  }

  /** Returns the characters of a row. A kana's voicing mark has a cell of its own. */
  private static List<String> cells(String text) {
    List<String> cells = new ArrayList<>();
    Matcher characters = CHARACTER.matcher(text);
    while (cells.size() < LONGEST_ROW && characters.find()) {
      String character = SHAPELESS.matcher(characters.group()).replaceAll("");
      String parts = plain(character);
      if (parts.matches(".[\\u3099\\u309A]")) {
        cells.add(parts.substring(0, 1));
        cells.add(parts.charAt(1) == 0x3099 ? "ﾞ" : "ﾟ");
      } else if (!character.isEmpty()) {
        cells.add(character);
      }
    }
    return cells;
  }

  /** Takes out what the screen cannot show: a character's width, and how it was encoded. */
  private static String plain(String character) {
    if (character.matches("\\p{Zs}")) {
      return " ";
    }
    boolean differsInWidth = character.matches("[\\uFF01-\\uFFEE]+");
    return Normalizer.normalize(
        character, differsInWidth ? Normalizer.Form.NFKD : Normalizer.Form.NFD);
  }

  private static boolean isControl(String character) {
    return Character.isISOControl(character.charAt(0)) || LINE_END.matcher(character).matches();
  }

  // A control must not act on the terminal that shows the failure.
  private static String printable(String character) {
    char first = character.charAt(0);
    if (!isControl(character)) {
      return character;
    }
    return first < ' ' ? String.valueOf((char) ('␀' + first)) : "␦";
  }

  private void explain(String wanted, List<String> seen) {
    if (isControl(wanted)) {
      reasons.add(
          "The expected row has the control U+%04X, which no cell shows. Give what a reader sees."
              .formatted((int) wanted.charAt(0)));
    } else if (seen.isEmpty()) {
      reasons.add("An expected row is longer than the screen's " + columns + " columns.");
    } else if (seen.contains("▒")) {
      reasons.add("A custom character reads as ▒. To check its dots, use showsGlyph.");
    } else if (wanted.codePointAt(0) > '~' || wanted.length() > 1) {
      reasons.add("The screen has \"%s\" where \"%s\" is expected.".formatted(seen.get(0), wanted));
    }
  }

  boolean matches() {
    return marks.isEmpty() && !hasTooManyRows;
  }

  @Override
  public String toString() {
    String note = screen.isVisible() ? "" : " (the display is off)";
    StringBuilder text =
        new StringBuilder(
            "The screen differs.\nExpected:\n%s\nActual%s:\n%s"
                .formatted(
                    screen.framed(expected, Map.of()), note, screen.framed(screen.rows(), marks)));
    reasons.stream().limit(4).forEach(reason -> text.append('\n').append(reason));
    return text.toString();
  }
}
