package dev.lcd4j.screen;

import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Hd66717;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.text.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** All that a display remembers beside its page. */
public final class Settings {
  private static final int MOST_DEFINITIONS = 4096;

  private final Map<String, Glyph> ownGlyphs = new HashMap<>();
  public CursorStyle cursor = CursorStyle.HIDDEN;
  public boolean visible = true;
  public boolean backlight;
  public int contrast = Hd66717.MAX_CONTRAST;
  public Power power = Power.AWAKE;

  public void define(String character, Glyph glyph) {
    if (ownGlyphs.size() == MOST_DEFINITIONS && !ownGlyphs.containsKey(character)) {
      throw new IllegalStateException(
          "A display holds " + MOST_DEFINITIONS + " glyph definitions. Reuse a character.");
    }
    ownGlyphs.put(character, glyph);
  }

  /** Returns the cell with the user's glyph for its character, if there is one. */
  Cell resolve(Cell cell) {
    Glyph own = ownGlyphs.get(cell.text());
    return own == null ? cell : new Cell(cell.text(), cell.code(), own, Cell.Rank.OWN);
  }

  Optional<String> characterOf(Glyph glyph) {
    return ownGlyphs.keySet().stream().filter(c -> glyph.equals(ownGlyphs.get(c))).findFirst();
  }
}
