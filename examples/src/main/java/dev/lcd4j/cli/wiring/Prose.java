package dev.lcd4j.cli.wiring;

import java.util.ArrayList;
import java.util.List;

/** Breaks sentences into lines. */
public final class Prose {
  private Prose() {}

  /** Breaks at spaces, but not between a number and its unit. A longer word is cut. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" (?!(V|kΩ|Ω|mA|W|nF)(?!\\p{L}))", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
      while (line.codePointCount(0, line.length()) > width) {
        int cut = line.offsetByCodePoints(0, width);
        lines.add(line.substring(0, cut));
        line = line.substring(cut);
      }
    }
    lines.add(line);
    return lines;
  }
}
