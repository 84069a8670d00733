package dev.lcd4j.internal.screen;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.internal.text.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the glyphs for one frame, one at a time. Within a rank, the next is the one that saves
 * the reader most over all the cells that it can show. So ê may win for ế and ệ together, and ж for
 * itself and Ж.
 */
final class SlotChoice {
  /** How much a glyph would gain from a slot. */
  private record Claim(Glyph glyph, Cell.Rank rank, int saving) {
    Claim plus(Claim other) {
      return new Claim(
          glyph, rank.compareTo(other.rank) < 0 ? rank : other.rank, saving + other.saving);
    }
  }

  private final List<Cell> cells;
  private final Set<Glyph> onScreen;
  private final Set<Glyph> withheld;
  private final boolean edited;
  private final List<Glyph> chosen = new ArrayList<>();

  /**
   * Takes the cells that want a slot, in reading order.
   *
   * @param onScreen the glyphs that have a slot now
   * @param withheld glyphs that must not get one
   * @param edited whether a letter on the screen may lose its slot to another letter
   */
  SlotChoice(List<Cell> cells, Set<Glyph> onScreen, Set<Glyph> withheld, boolean edited) {
    this.cells = cells;
    this.onScreen = onScreen;
    this.withheld = withheld;
    this.edited = edited;
  }

  List<Glyph> choose(int slots) {
    while (chosen.size() < slots) {
      Claim strongest = null;
      for (Claim claim : claims()) {
        if (strongest == null || beats(claim, strongest)) {
          strongest = claim;
        }
      }
      if (strongest == null) {
        break;
      }
      chosen.add(strongest.glyph());
      dropNeedlessSharing();
    }
    return inReadingOrder();
  }

  private List<Glyph> inReadingOrder() {
    Set<Glyph> ordered = new LinkedHashSet<>();
    for (Cell cell : cells) {
      Cell.Form shown = shown(cell);
      if (shown != null) {
        ordered.add(shown.glyph());
      }
    }
    return List.copyOf(ordered);
  }

  private boolean beats(Claim claim, Claim other) {
    if (claim.rank() != other.rank()) {
      return claim.rank().compareTo(other.rank()) < 0;
    } else if (keepsItsSlot(claim) != keepsItsSlot(other)) {
      return keepsItsSlot(claim);
    }
    return weight(claim) > weight(other);
  }

  private boolean keepsItsSlot(Claim claim) {
    return onScreen.contains(claim.glyph()) && !(edited && claim.rank() == Cell.Rank.LETTER);
  }

  /** A glyph that has a slot counts half as much again, so that small edits do not displace it. */
  private int weight(Claim claim) {
    return claim.saving() * (onScreen.contains(claim.glyph()) ? 3 : 2);
  }

  private Iterable<Claim> claims() {
    Map<Glyph, Claim> claims = new LinkedHashMap<>();
    for (Cell cell : cells) {
      Cell.Form shown = shown(cell);
      int loss = shown == null ? cell.loss() : shown.loss();
      for (Cell.Form form : cell.forms()) {
        if (form.loss() < loss && !withheld.contains(form.glyph())) {
          Claim claim = new Claim(form.glyph(), cell.rank(), loss - form.loss());
          claims.merge(form.glyph(), claim, Claim::plus);
        }
      }
    }
    return claims.values();
  }

  /** Frees a slot that no cell shows any more, and gives one that only ế shows to ế, not ê. */
  private void dropNeedlessSharing() {
    Map<Glyph, Glyph> replacements = new HashMap<>();
    for (Cell cell : cells) {
      Cell.Form shown = shown(cell);
      if (shown != null) {
        Glyph best = cell.forms().get(0).glyph();
        Glyph wish = withheld.contains(best) ? shown.glyph() : best;
        replacements.merge(shown.glyph(), wish, (a, b) -> a.equals(b) ? a : shown.glyph());
      }
    }
    chosen.retainAll(replacements.keySet());
    chosen.replaceAll(glyph -> replacements.getOrDefault(glyph, glyph));
  }

  private Cell.@Nullable Form shown(Cell cell) {
    for (Cell.Form form : cell.forms()) {
      if (chosen.contains(form.glyph())) {
        return form;
      }
    }
    return null;
  }
}
