package dev.lcd4j.text;

import dev.lcd4j.font.Glyph;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads glyphs from ASCII art. A sheet has three kinds of entry, and each may use earlier ones:
 *
 * <ul>
 *   <li>a line of names, then eight rows with the glyphs side by side;
 *   <li>{@code +acute Áé}: each letter is its base letter and the glyph named {@code acute}. Under
 *       an accent, {@code A^} is used in place of {@code A} where there is one;
 *   <li>{@code =АВ}: each character has the dots of its look-alike.
 * </ul>
 */
final class GlyphSheet {
  private final Map<String, Glyph> glyphs = new LinkedHashMap<>();

  private GlyphSheet() {}

  /** Returns the glyphs of some resources by name, in file order. */
  static Map<String, Glyph> read(String... resources) {
    GlyphSheet sheet = new GlyphSheet();
    for (String resource : resources) {
      sheet.parse(Resources.read(resource));
    }
    return sheet.glyphs;
  }

  private void parse(List<List<String>> lines) {
    int next = 0;
    while (next < lines.size()) {
      List<String> words = lines.get(next++);
      String first = words.get(0);
      if (first.length() > 1 && first.startsWith("+")) {
        compose(words.get(1), named(first.substring(1)));
      } else if (first.length() > 1 && first.startsWith("=")) {
        borrow(first.substring(1));
      } else {
        draw(words, lines.subList(next, next + Glyph.HEIGHT));
        next += Glyph.HEIGHT;
      }
    }
  }

  private void draw(List<String> names, List<List<String>> rows) {
    for (int column = 0; column < names.size(); column++) {
      StringBuilder art = new StringBuilder();
      for (List<String> row : rows) {
        art.append(row.get(column)).append('\n');
      }
      add(names.get(column), Glyph.of(art.toString()));
    }
  }

  private void compose(String letters, Glyph accent) {
    boolean above = accent.row(Glyph.HEIGHT - 1) == 0;
    for (int i = 0; i < letters.length(); i++) {
      String letter = letters.substring(i, i + 1);
      String base = Normalizer.normalize(letter, Normalizer.Form.NFD).substring(0, 1);
      Glyph body = named(above && glyphs.containsKey(base + "^") ? base + "^" : base);
      int[] rows = new int[Glyph.HEIGHT];
      for (int row = 0; row < rows.length; row++) {
        rows[row] = body.row(row) | accent.row(row);
      }
      add(letter, Glyph.ofRows(rows));
    }
  }

  private void borrow(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      String letter = letters.substring(i, i + 1);
      add(letter, named(LookAlikes.of(letter).get(0)));
    }
  }

  private Glyph named(String name) {
    Glyph glyph = glyphs.get(name);
    if (glyph == null) {
      throw new IllegalStateException("The font uses " + name + " before drawing it.");
    }
    return glyph;
  }

  private void add(String name, Glyph glyph) {
    if (glyphs.put(name, glyph) != null) {
      throw new IllegalStateException("The font draws " + name + " twice.");
    }
  }
}
