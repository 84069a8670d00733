package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;
import org.jspecify.annotations.Nullable;

/**
 * What one cell of the glass should show.
 *
 * @param text the normalised character, under which a user may define a glyph; empty for graphics
 * @param code the ROM code that is shown when there is no glyph, or no slot for it
 * @param glyph the dots to show through a glyph slot, where the ROM lacks them
 * @param rank who gets a slot first
 */
public record Cell(String text, int code, @Nullable Glyph glyph, Rank rank) {
  /** An empty cell. Every ROM has the space at 0x20. */
  public static final Cell BLANK = new Cell(" ", 0x20, null, Rank.LETTER);

  /** Claims on a glyph slot, the strongest first. */
  public enum Rank {
    OWN,
    LETTER,
    WIDGET
  }
}
