package dev.lcd4j.internal.text;

import static dev.lcd4j.internal.text.RomTable.NONE;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.StandIns.StandIn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the ways to show a character that a ROM lacks. It follows stand-ins step by step, as from ệ
 * to ê to e, until it reaches the ROM, and collects the font's glyphs on the way.
 */
final class Nearest {
  private static final int QUESTION_MARK_LOSS = 100;

  private final RomTable rom;
  private final Map<String, Integer> losses = new LinkedHashMap<>();
  private int code = '?';
  private int codeLoss = QUESTION_MARK_LOSS;

  private Nearest(RomTable rom) {
    this.rom = rom;
  }

  /** Returns the cell for a character, which is {@code text} without its invisible parts. */
  static Cell cell(RomTable rom, String text, String character) {
    Nearest search = new Nearest(rom);
    search.visit(character, 0, false);
    if (search.codeLoss == QUESTION_MARK_LOSS) {
      // Only rare letters get here, so other text never loads Unicode's names.
      search.losses.clear();
      search.visit(character, 0, true);
    }
    Cell.Rank rank = search.code == '?' ? Cell.Rank.SYMBOL : Cell.Rank.LETTER;
    return new Cell(text, search.code, search.codeLoss, search.forms(character), rank);
  }

  private void visit(String character, int loss, boolean byName) {
    if (loss >= codeLoss || loss >= losses.getOrDefault(character, Integer.MAX_VALUE)) {
      return;
    }
    losses.put(character, loss);
    int found = rom.code(character);
    if (found != NONE) {
      code = found;
      codeLoss = loss;
      return;
    }
    for (StandIn standIn : StandIns.of(character, byName)) {
      visit(standIn.character(), loss + standIn.loss(), byName);
    }
  }

  private List<Cell.Form> forms(String character) {
    boolean letter = Character.isLetter(character.codePointAt(0));
    List<Cell.Form> forms = new ArrayList<>();
    for (Map.Entry<String, Integer> step : losses.entrySet()) {
      int loss = step.getValue();
      // A symbol's stand-in is not worth a slot.
      Glyph glyph = loss < codeLoss && (letter || loss == 0) ? rom.drawn(step.getKey()) : null;
      if (glyph != null) {
        forms.add(new Cell.Form(glyph, loss));
      }
    }
    forms.sort(Comparator.comparingInt(Cell.Form::loss));
    return List.copyOf(forms);
  }
}
