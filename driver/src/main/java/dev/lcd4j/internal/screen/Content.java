package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.chip.Modes;
import dev.lcd4j.internal.text.Cell;
import dev.lcd4j.internal.text.CellGrid;
import dev.lcd4j.internal.text.TextCursor;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** All that a display should show. It knows nothing of what has been sent. */
public final class Content {
  private static final int MOST_DEFINITIONS = 4096;

  private final TextCursor cursor;
  private final Map<String, Glyph> ownGlyphs = new HashMap<>();
  private Modes modes;
  private BacklightState backlight;

  public Content(CellGrid cells, Modes modes, BacklightState backlight) {
    this.modes = modes;
    this.backlight = backlight;
    cursor = new TextCursor(cells);
  }

  /** Returns a copy that later changes do not reach. */
  Content copy() {
    Content copy = new Content(cells().copy(), modes, backlight);
    copy.cursor.moveTo(cursor.row(), cursor.column());
    copy.ownGlyphs.putAll(ownGlyphs);
    return copy;
  }

  public CellGrid cells() {
    return cursor.grid();
  }

  public TextCursor cursor() {
    return cursor;
  }

  public Modes modes() {
    return modes;
  }

  public void changeModes(UnaryOperator<Modes> change) {
    modes = change.apply(modes);
  }

  public BacklightState backlight() {
    return backlight;
  }

  public void setBacklight(BacklightState backlight) {
    this.backlight = backlight;
  }

  /** Notes the colour in which a kept backlight was found. */
  void keepColour(Colour found) {
    backlight = backlight.foundShowing(found);
  }

  /** Returns whether a cell is still left to whoever wrote it before. */
  public boolean isKept(int index) {
    return !cells().isDrawn(index);
  }

  public void define(String character, Glyph glyph) {
    if (ownGlyphs.size() == MOST_DEFINITIONS && !ownGlyphs.containsKey(character)) {
      throw new IllegalStateException(
          "A display holds " + MOST_DEFINITIONS + " glyph definitions. Reuse a character.");
    }
    ownGlyphs.put(character, glyph);
  }

  /** Returns a cell by its place in reading order, with the user's glyph if there is one. */
  public Cell cell(int index) {
    Cell cell = cells().get(index);
    Glyph own = ownGlyphs.get(cell.text());
    return own == null ? cell : new Cell(cell.text(), cell.code(), own, Cell.Rank.OWN);
  }

  public Optional<String> characterOf(Glyph glyph) {
    return ownGlyphs.keySet().stream().filter(c -> glyph.equals(ownGlyphs.get(c))).findFirst();
  }
}
