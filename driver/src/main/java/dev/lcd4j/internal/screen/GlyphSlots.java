package dev.lcd4j.internal.screen;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which glyph each CGRAM slot of one controller has for one frame. Immutable. */
final class GlyphSlots {
  // A glyph stays here after it has left the screen, in case it comes back.
  private final @Nullable Glyph[] assigned;
  private final long[] lastUsed;
  private final long frame;

  GlyphSlots(int count) {
    this(new Glyph[count], new long[count], 1);
  }

  private GlyphSlots(@Nullable Glyph[] assigned, long[] lastUsed, long frame) {
    this.assigned = assigned;
    this.lastUsed = lastUsed;
    this.frame = frame;
  }

  int count() {
    return assigned.length;
  }

  /** Returns what a slot holds for the present frame, or null if the frame does not use it. */
  @Nullable Glyph inUse(int slot) {
    return lastUsed[slot] == frame ? assigned[slot] : null;
  }

  /** Returns the code that shows a cell: its glyph's slot if it got one, else its ROM code. */
  int code(Cell cell) {
    Glyph glyph = cell.glyph();
    int slot = glyph == null ? -1 : slotOf(glyph);
    return slot >= 0 && lastUsed[slot] == frame ? slot : cell.code();
  }

  /** Returns the slots as another program left them. */
  static GlyphSlots of(Ram ram) {
    GlyphSlots slots = new GlyphSlots(ram.glyphs().size());
    for (int code : ram.codes()) {
      if (code != Ram.UNKNOWN && code < slots.count() && slots.slotOf(ram.glyphs().get(code)) < 0) {
        slots.use(code, ram.glyphs().get(code));
      }
    }
    return slots;
  }

  private void use(int slot, Glyph glyph) {
    assigned[slot] = glyph;
    lastUsed[slot] = frame;
  }

  /** Returns the slots for the next frame, whose cells are given in reading order. */
  GlyphSlots next(Cell[] cells) {
    Map<Glyph, Cell.Rank> claims = new LinkedHashMap<>();
    for (Cell cell : cells) {
      Glyph glyph = cell.glyph();
      if (glyph != null) {
        claims.merge(glyph, cell.rank(), (a, b) -> a.compareTo(b) < 0 ? a : b);
      }
    }
    List<Glyph> winners = claims.isEmpty() ? List.of() : choose(claims);
    GlyphSlots next = new GlyphSlots(assigned.clone(), lastUsed.clone(), frame + 1);
    for (Glyph glyph : winners) {
      if (slotOf(glyph) >= 0) {
        next.use(slotOf(glyph), glyph);
      }
    }
    for (Glyph glyph : winners) {
      if (slotOf(glyph) < 0) {
        next.use(next.longestUnused(), glyph);
      }
    }
    return next;
  }

  /** By rank; within a rank those on screen, so that nothing flickers; then in reading order. */
  private List<Glyph> choose(Map<Glyph, Cell.Rank> claims) {
    return claims.entrySet().stream()
        .sorted(
            Map.Entry.<Glyph, Cell.Rank>comparingByValue()
                .thenComparing(claim -> !isOnScreen(claim.getKey())))
        .limit(count())
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isOnScreen(Glyph glyph) {
    int slot = slotOf(glyph);
    return slot >= 0 && lastUsed[slot] == frame;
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
