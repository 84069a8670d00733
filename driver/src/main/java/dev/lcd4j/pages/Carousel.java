package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pages in their order, and which of them has its turn. */
final class Carousel {
  /** A page, with its own time on the screen if it has one. */
  record Page(Consumer<Frame> drawing, @Nullable Duration time) {}

  private final List<Page> pages;
  private final Runnable onTurn;
  private int index;
  private int direction = 1;

  Carousel(List<Page> pages, Runnable onTurn) {
    this.pages = new ArrayList<>(pages);
    this.onTurn = onTurn;
  }

  int size() {
    return pages.size();
  }

  Page current() {
    return pages.get(index);
  }

  /** Goes to the next page, or with -1 to the one before. */
  void turn(int by) {
    direction = by;
    goTo(index + by);
  }

  /** Passes over a page that has failed, in the direction of the last turn. */
  void skip() {
    turn(direction);
  }

  void show(Consumer<Frame> drawing) {
    int place = placeOf(drawing);
    if (place >= 0) {
      goTo(place);
    }
  }

  void add(Page page) {
    if (placeOf(page.drawing()) < 0) {
      pages.add(page);
    }
  }

  void remove(Consumer<Frame> drawing) {
    int place = placeOf(drawing);
    if (place < 0) {
      return;
    }
    pages.remove(place);
    if (place < index) {
      index--;
    } else if (place == index) {
      index = index < pages.size() ? index : 0;
      onTurn.run();
    }
  }

  /** Stays on the same page if that is among the new ones, and else at the same place. */
  void replace(List<Consumer<Frame>> others) {
    Consumer<Frame> shown = pages.isEmpty() ? null : current().drawing();
    List<Page> timed = pages.stream().filter(page -> page.time() != null).toList();
    pages.clear();
    for (Consumer<Frame> drawing : others) {
      // A page that stays keeps its own time.
      pages.add(
          timed.stream()
              .filter(old -> old.drawing().equals(drawing))
              .findFirst()
              .orElse(new Page(drawing, null)));
    }
    boolean stays = index < size() && current().drawing().equals(shown);
    if (!stays && shown != null && placeOf(shown) >= 0) {
      index = placeOf(shown);
    } else if (index > 0 && index >= size()) {
      index = 0;
      onTurn.run();
    }
  }

  private void goTo(int place) {
    if (pages.size() > 1) {
      index = Math.floorMod(place, pages.size());
      onTurn.run();
    }
  }

  private int placeOf(Consumer<Frame> drawing) {
    return pages.stream().map(Page::drawing).toList().indexOf(drawing);
  }
}
