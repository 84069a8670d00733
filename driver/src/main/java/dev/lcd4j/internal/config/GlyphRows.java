package dev.lcd4j.internal.config;

import dev.lcd4j.font.Glyph;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One glyph's rows, as art or as the array that a glyph editor gives. */
final class GlyphRows {
  private static final Pattern ART = Pattern.compile("[#X*1█._0 -]*");
  private static final Pattern QUOTED_ART = Pattern.compile("(['\"])([#X*1█._0 -]{5})\\1[ ,+;]*");
  private static final String DECIMAL = "\\d{1,2}";
  private static final Pattern DECLARATION =
      Pattern.compile("^[^=]*=|\\b(?:new +\\w+ *\\[ *]|bytearray|bytes)|\\(byte\\)");

  // Some editors give a whole program round the array.
  private static final Pattern PROGRAM = Pattern.compile("^ *(?:#include|import|from)\\b");
  private static final Pattern NAME = Pattern.compile("(?<!\\w)(?![bB][01]+\\b)[A-Za-z_]");
  private static final Pattern PUNCTUATION = Pattern.compile("[:;({\\[]");
  private static final Pattern YAML_ITEM = Pattern.compile(" *- +[\\dbB]\\w*");

  private final List<Integer> rows = new ArrayList<>();
  private final StringBuilder program = new StringBuilder();

  // "- 0" and "- 1" may be art, or the first items of a YAML list.
  private final List<String> possibleItems = new ArrayList<>();

  private int leadingBlanks;
  private int waitingBlanks;
  private boolean marksUnlitDots;
  private boolean hasShortRows;
  private boolean isArray;
  private boolean expectsNumber;
  private boolean inBrackets;

  /** Returns whether a line that could name the next glyph, such as {@code #}, is part of this. */
  boolean claims(String line) {
    return program.isEmpty()
        ? continuesRows(line)
        : line.matches("[{}\\[\\]();].*|\\w *=.*") || (waitingBlanks == 0 && line.matches("\\d"));
  }

  private boolean continuesRows(String line) {
    if (inBrackets
        || line.matches("[{\\[(].+")
        || (rows.isEmpty() && line.matches("[{\\[(]|\\w *=.*"))) {
      return true;
    } else if (rows.size() == Glyph.HEIGHT) {
      return false;
    } else if (line.matches("\\d")) {
      return rows.isEmpty() || (expectsNumber && waitingBlanks == 0);
    }
    return !isArray
        && ART.matcher(line).matches()
        && (rows.isEmpty() || hasShortRows || waitingBlanks == 0);
  }

  void add(String line) {
    Matcher quoted = QUOTED_ART.matcher(line.strip());
    if (line.isBlank()) {
      waitingBlanks++;
    } else if (!program.isEmpty() || (rows.isEmpty() ? beginsProgram(line) : continuesList(line))) {
      addToProgram(line);
    } else if (quoted.matches()) {
      addArt(quoted.group(2));
    } else if (!isArray
        && !(rows.isEmpty() && line.strip().matches(DECIMAL))
        && ART.matcher(line).matches()) {
      addArt(line);
      if (YAML_ITEM.matcher(line).matches()) {
        possibleItems.add(line);
      }
    } else {
      addNumbers(line.strip());
    }
  }

  /** Tells code, which is left to {@link Glyph#of}, from art and from a plain list of numbers. */
  private static boolean beginsProgram(String line) {
    return PROGRAM.matcher(line).find()
        || isItem(line)
        || (PUNCTUATION.matcher(line).find()
            && NAME.matcher(DECLARATION.matcher(line).replaceAll("")).find());
  }

  private boolean continuesList(String line) {
    return rows.size() == possibleItems.size() && isItem(line);
  }

  private static boolean isItem(String line) {
    boolean fits = line.length() <= Glyph.WIDTH || line.replace(" ", "").length() == Glyph.WIDTH;
    return YAML_ITEM.matcher(line).matches() && !(fits && ART.matcher(line).matches());
  }

  private void addToProgram(String line) {
    if (line.strip().matches("\\.[.#]{4}")) {
      throw new IllegalArgumentException(
          "A new glyph begins. Above it, put the one character that it stands for.");
    }
    if (program.isEmpty()) {
      possibleItems.forEach(item -> program.append(item).append('\n'));
      rows.clear();
    }
    program.append(line).append('\n');
    waitingBlanks = 0;
  }

  private void addArt(String line) {
    // A row that is too wide may only be indented, or have spaces between its dots.
    String dots = line.length() > Glyph.WIDTH ? line.replace(" ", "") : line;
    if (dots.length() != Glyph.WIDTH && line.length() > Glyph.WIDTH) {
      throw new IllegalArgumentException(
          "\"%.40s\" is not five dots wide. Use # for lit and . for unlit.".formatted(line));
    }
    marksUnlitDots |= dots.matches(".*[._0-].*");
    hasShortRows |= dots.length() < Glyph.WIDTH || dots.contains(" ");
    if (rows.isEmpty()) {
      leadingBlanks = waitingBlanks;
      waitingBlanks = 0;
    }
    for (; waitingBlanks > 0; waitingBlanks--) {
      addRow(0);
    }
    addRow(Glyph.of(dots + "\n.".repeat(Glyph.HEIGHT - 1)).row(0));
  }

  private void addNumbers(String line) {
    String list = DECLARATION.matcher(line).replaceAll("");
    if (!rows.isEmpty() && line.contains("=")) {
      throw new IllegalArgumentException(
          "A new array begins. Above it, put the character that it stands for.");
    }
    for (String word : list.split("[ ,;(){}\\[\\]]", -1)) {
      if (!word.isEmpty()) {
        addRow(number(word));
        isArray = true;
      }
    }
    inBrackets = (inBrackets || list.matches(".*[{\\[(].*")) && !list.matches(".*[}\\])].*");
    expectsNumber = list.endsWith(",") || list.matches(DECIMAL);
    waitingBlanks = 0;
  }

  private static int number(String word) {
    try {
      return Glyph.of("{" + word + "}").row(0);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "\"%.40s\" is neither one character nor a row. A row is five dots: .###. or B01110 or 0x0E."
              .formatted(word),
          e);
    }
  }

  private void addRow(int dots) {
    if (rows.size() == Glyph.HEIGHT) {
      throw new IllegalArgumentException(
          "A glyph has eight rows at most. Above the next, put the character that it stands for.");
    }
    rows.add(dots);
  }

  /** Returns the glyph, padded below. */
  Glyph toGlyph() {
    if (!program.isEmpty()) {
      return Glyph.of(program.toString());
    } else if (rows.isEmpty()) {
      throw new IllegalArgumentException("No rows follow this character. Give up to eight.");
    }
    // Only art whose unlit dots are spaces can begin with an empty line.
    int top = marksUnlitDots ? 0 : Math.min(leadingBlanks, Glyph.HEIGHT - rows.size());
    int[] all = new int[Glyph.HEIGHT];
    for (int row = 0; row < rows.size(); row++) {
      all[top + row] = rows.get(row);
    }
    return Glyph.ofRows(all);
  }
}
