package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs in ASCII art, each decoded only when it is asked for. A sheet has three kinds of entry:
 *
 * <ul>
 *   <li>a line of names, then eight rows with the glyphs side by side, one space apart;
 *   <li>{@code +acute Áé}: each letter is its base letter and the glyph named {@code acute}. Under
 *       an accent, {@code A^} is used in place of {@code A} where there is one;
 *   <li>{@code =АВ}: each character has the dots of its look-alike.
 * </ul>
 */
final class GlyphSheet {
  private sealed interface Entry {}

  private record Art(List<String> rows, int column) implements Entry {}

  private record Accented(String accent) implements Entry {}

  private record Borrowed() implements Entry {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  GlyphSheet(String... resources) {
    for (String resource : resources) {
      parse(Resources.lines(resource));
    }
  }

  /** Returns the names, in file order. */
  Set<String> names() {
    return entries.keySet();
  }

  @Nullable Glyph glyph(String name) {
    Entry entry = entries.get(name);
    if (entry instanceof Art art) {
      return decode(art);
    }
    if (entry instanceof Accented accented) {
      return compose(name, named(accented.accent()));
    }
    return entry == null ? null : named(LookAlikes.of(name).get(0));
  }

  private void parse(List<String> lines) {
    int next = 0;
    while (next < lines.size()) {
      List<String> words = Resources.words(lines.get(next++));
      String first = words.get(0);
      if (first.length() > 1 && first.startsWith("+")) {
        addEach(words.get(1), new Accented(first.substring(1)));
      } else if (first.length() > 1 && first.startsWith("=")) {
        addEach(first.substring(1), new Borrowed());
      } else {
        List<String> rows = lines.subList(next, next + Glyph.HEIGHT);
        for (int column = 0; column < words.size(); column++) {
          add(words.get(column), new Art(rows, column));
        }
        next += Glyph.HEIGHT;
      }
    }
  }

  private void addEach(String letters, Entry entry) {
    for (int i = 0; i < letters.length(); i++) {
      add(letters.substring(i, i + 1), entry);
    }
  }

  private void add(String name, Entry entry) {
    if (entries.put(name, entry) != null) {
      throw new IllegalStateException("The font draws " + name + " twice.");
    }
  }

  private static Glyph decode(Art art) {
    int left = art.column() * (Glyph.WIDTH + 1);
    int[] rows = new int[Glyph.HEIGHT];
    for (int row = 0; row < rows.length; row++) {
      String line = art.rows().get(row);
      for (int dot = left; dot < left + Glyph.WIDTH; dot++) {
        rows[row] = rows[row] << 1 | (line.charAt(dot) == '#' ? 1 : 0);
      }
    }
    return Glyph.ofRows(rows);
  }

  private Glyph compose(String letter, Glyph accent) {
    String base = Normalizer.normalize(letter, Normalizer.Form.NFD).substring(0, 1);
    String squeezed = base.concat("^");
    boolean above = accent.row(Glyph.HEIGHT - 1) == 0;
    Glyph body = named(above && entries.containsKey(squeezed) ? squeezed : base);
    int[] rows = new int[Glyph.HEIGHT];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = body.row(row) | accent.row(row);
    }
    return Glyph.ofRows(rows);
  }

  private Glyph named(String name) {
    Glyph glyph = glyph(name);
    if (glyph == null) {
      throw new IllegalStateException("The font uses " + name + " without drawing it.");
    }
    return glyph;
  }
}
