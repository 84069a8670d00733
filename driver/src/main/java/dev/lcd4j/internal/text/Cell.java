package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one cell of the screen should show.
 *
 * @param text the normalised character, under which a user may define a glyph; empty for graphics
 * @param code the ROM code that is shown when none of the forms has a CGRAM slot
 * @param loss how much harder that code is to read than the character, on the scale of nearest.txt
 * @param forms the glyphs that read better than the code, the best first
 * @param rank who gets a slot first
 */
public record Cell(String text, int code, int loss, List<Form> forms, Rank rank) {
  /** An empty cell. Every ROM has the space at 0x20. */
  public static final Cell BLANK = new Cell(" ", 0x20, null, Rank.LETTER);

  /** Claims on a CGRAM slot, the strongest first. */
  public enum Rank {
    /** The user's own glyph. */
    OWN,
    /** A symbol that is a question mark without a slot. */
    SYMBOL,
    /** A letter, or a symbol that has a stand-in. */
    LETTER,
    /** A piece of a bar or a big digit. */
    WIDGET
  }

  /** A glyph that can show a character: its own with no loss, or that of a similar letter. */
  public record Form(Glyph glyph, int loss) {}

  /** Makes a cell that has one glyph at most. */
  public Cell(String text, int code, @Nullable Glyph glyph, Rank rank) {
    this(
        text,
        code,
        glyph == null ? 0 : 1,
        glyph == null ? List.of() : List.of(new Form(glyph, 0)),
        rank);
  }

  /** Returns the best form's glyph, or null if the cell wants no slot. */
  public @Nullable Glyph glyph() {
    return forms.isEmpty() ? null : forms.get(0).glyph();
  }
}
