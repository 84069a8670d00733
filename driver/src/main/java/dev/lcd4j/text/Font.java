package dev.lcd4j.text;

import dev.lcd4j.font.Glyph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The built-in 5x8 font, for characters that a ROM lacks. */
public final class Font {
  /** The top two and bottom two rows, for big digits. No character maps to it. */
  public static final Glyph TWO_BARS = Glyph.ofRows(31, 31, 0, 0, 0, 0, 31, 31);

  private Font() {}

  /** Returns the dots of a character in NFC form, or of its exact look-alike. */
  public static Optional<Glyph> glyph(String character) {
    return Optional.ofNullable(Loaded.GLYPHS.get(LookAlikes.of(character).get(0)));
  }

  /** Returns the font's characters, in file order. */
  public static List<String> characters() {
    return Loaded.CHARACTERS;
  }

  /** A class of its own, so that plain ROM text never parses the font. */
  private static final class Loaded {
    static final Map<String, Glyph> GLYPHS = load();
    static final List<String> CHARACTERS = List.copyOf(GLYPHS.keySet());

    private static Map<String, Glyph> load() {
      Map<String, Glyph> glyphs = new LinkedHashMap<>();
      glyphs.put(" ", Glyph.ofRows(new int[Glyph.HEIGHT]));
      glyphs.putAll(
          GlyphSheet.read(
              "font/ascii.txt",
              "font/latin.txt",
              "font/greek.txt",
              "font/cyrillic.txt",
              "font/symbols.txt"));
      // Longer names are parts: accents and squeezed letters.
      glyphs.keySet().removeIf(name -> name.codePointCount(0, name.length()) > 1);
      return glyphs;
    }
  }
}
