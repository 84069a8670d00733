package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The built-in 5x8 font, for characters that a ROM lacks. Its letters stand on row 6. */
public final class Font {
  /** The top two and bottom two rows, for big digits. No character maps to it. */
  public static final Glyph TWO_BARS = Glyph.ofRows(31, 31, 0, 0, 0, 0, 31, 31);

  /** The point of the biggest digits, which keeps clear of both neighbours. */
  public static final Glyph BIG_POINT = Glyph.ofRows(0, 0, 0, 0, 0, 14, 14, 14);

  private static final Glyph SPACE = Glyph.ofRows(0);

  private Font() {}

  /** Returns the dots of a character in NFC form, or of its exact look-alike. */
  public static Optional<Glyph> glyph(String character) {
    if (character.equals(" ")) {
      return Optional.of(SPACE);
    }
    return isCharacter(character)
        ? Optional.ofNullable(Loaded.SHEET.glyph(LookAlikes.of(character).get(0)))
        : Optional.empty();
  }

  /** Returns the font's characters, in file order. */
  public static List<String> characters() {
    List<String> characters = new ArrayList<>(List.of(" "));
    for (String name : Loaded.SHEET.names()) {
      if (isCharacter(name)) {
        characters.add(name);
      }
    }
    return characters;
  }

  // Longer names are parts: accents and squeezed letters.
  private static boolean isCharacter(String name) {
    return name.codePointCount(0, name.length()) == 1;
  }

  /** A class of its own, so that plain ROM text never reads the font. */
  private static final class Loaded {
    static final GlyphSheet SHEET =
        new GlyphSheet(
            "font/ascii.txt",
            "font/latin.txt",
            "font/greek.txt",
            "font/cyrillic.txt",
            "font/symbols.txt");
  }
}
