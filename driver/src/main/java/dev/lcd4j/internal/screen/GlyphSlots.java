package dev.lcd4j.internal.screen;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which glyph each CGRAM slot of one controller has for one frame. Immutable.
 *
 * <p>When the text is edited, its letters compete for the slots again. Otherwise no letter takes a
 * slot from another, and one that scrolls keeps the form in which it appeared.
 */
final class GlyphSlots {
  // A letter that has lost its slot this often keeps its stand-in, or a blinking icon that takes
  // the slot would make the letter blink too.
  private static final int MOST_EVICTIONS = 2;

  // A glyph stays here after it has left the screen, in case it comes back.
  private final @Nullable Glyph[] assigned;
  private final long[] lastUsed;
  private final long frame;
  private final Cell[] cells;

  // How often each glyph has lost its slot while it was wanted, since the text was last edited.
  private final Map<Glyph, Integer> evictions = new HashMap<>();

  GlyphSlots(int count) {
    this(new Glyph[count], new long[count], 1, new Cell[0]);
  }

  private GlyphSlots(@Nullable Glyph[] assigned, long[] lastUsed, long frame, Cell[] cells) {
    this.assigned = assigned;
    this.lastUsed = lastUsed;
    this.frame = frame;
    this.cells = cells;
  }

  /** Returns the slots as another program left them. */
  static GlyphSlots of(Ram ram) {
    int count = ram.glyphs().size();
    GlyphSlots slots = new GlyphSlots(count);
    for (int code : ram.codes()) {
      if (code != Ram.UNKNOWN && code < count && slots.slotOf(ram.glyphs().get(code)) < 0) {
        slots.use(code, ram.glyphs().get(code));
      }
    }
    return slots;
  }

  /** Returns what a slot holds, or null if this frame does not use it. */
  @Nullable Glyph inUse(int slot) {
    return lastUsed[slot] == frame ? assigned[slot] : null;
  }

  /** Returns the code that shows a cell: the slot of its best form that has one, or a ROM code. */
  int code(Cell cell) {
    List<Cell.Form> forms = cell.forms();
    for (int i = 0; i < forms.size(); i++) {
      if (isInUse(forms.get(i).glyph())) {
        return slotOf(forms.get(i).glyph());
      }
    }
    return cell.code();
  }

  private boolean isInUse(Glyph glyph) {
    int slot = slotOf(glyph);
    return slot >= 0 && lastUsed[slot] == frame;
  }

  /** Returns the slots for the next frame, whose cells are given in reading order. */
  GlyphSlots next(Cell[] nextCells) {
    GlyphSlots next = new GlyphSlots(assigned.clone(), lastUsed.clone(), frame + 1, nextCells);
    List<Cell> wanting = new ArrayList<>();
    for (Cell cell : nextCells) {
      if (cell.glyph() != null) {
        wanting.add(cell);
      }
    }
    if (wanting.isEmpty()) {
      return next;
    }
    TextChange change = TextChange.between(cells, nextCells);
    boolean edited = change == TextChange.EDIT;
    Set<Glyph> onScreen = onScreen();
    Set<Glyph> withheld = edited ? Set.of() : withheld(change);
    next.place(new SlotChoice(wanting, onScreen, withheld, edited).choose(assigned.length));
    if (!edited) {
      for (Glyph glyph : next.betterForms()) {
        int lost = evictions.getOrDefault(glyph, 0) + (onScreen.contains(glyph) ? 1 : 0);
        next.evictions.put(glyph, withheld.contains(glyph) ? MOST_EVICTIONS : lost);
      }
      for (Glyph glyph : next.onScreen()) {
        next.evictions.put(glyph, evictions.getOrDefault(glyph, 0));
      }
    }
    return next;
  }

  private Set<Glyph> onScreen() {
    Set<Glyph> glyphs = new HashSet<>();
    for (int slot = 0; slot < assigned.length; slot++) {
      Glyph glyph = inUse(slot);
      if (glyph != null) {
        glyphs.add(glyph);
      }
    }
    return glyphs;
  }

  /** Returns the glyphs that get no slot, even a free one, because a letter would flicker. */
  private Set<Glyph> withheld(TextChange change) {
    Set<Glyph> glyphs = betterForms();
    if (change != TextChange.SCROLL) {
      glyphs.removeIf(glyph -> evictions.getOrDefault(glyph, 0) < MOST_EVICTIONS);
    }
    return glyphs;
  }

  /** Returns the glyphs that would show some letter of this frame better than it is shown. */
  private Set<Glyph> betterForms() {
    Set<Glyph> glyphs = new HashSet<>();
    for (Cell cell : cells) {
      for (Cell.Form form : cell.forms()) {
        if (cell.rank() != Cell.Rank.LETTER || isInUse(form.glyph())) {
          break;
        }
        glyphs.add(form.glyph());
      }
    }
    return glyphs;
  }

  /** Leaves each glyph in the slot that it has, and gives the others those longest unused. */
  private void place(List<Glyph> glyphs) {
    for (Glyph glyph : glyphs) {
      if (slotOf(glyph) >= 0) {
        use(slotOf(glyph), glyph);
      }
    }
    for (Glyph glyph : glyphs) {
      if (slotOf(glyph) < 0) {
        use(longestUnused(), glyph);
      }
    }
  }

  private void use(int slot, Glyph glyph) {
    assigned[slot] = glyph;
    lastUsed[slot] = frame;
  }

  private int slotOf(Glyph glyph) {
    for (int slot = 0; slot < assigned.length; slot++) {
      if (glyph.equals(assigned[slot])) {
        return slot;
      }
    }
    return -1;
  }

  private int longestUnused() {
    int oldest = 0;
    for (int slot = 1; slot < lastUsed.length; slot++) {
      if (lastUsed[slot] < lastUsed[oldest]) {
        oldest = slot;
      }
    }
    return oldest;
  }
}
