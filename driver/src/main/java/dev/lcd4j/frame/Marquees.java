package dev.lcd4j.frame;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Remembers how far each {@link Frame#marquee(String)} has scrolled, from one frame to the next.
 * Animations and pages have one already, so you need this only if you redraw in a loop of your own.
 */
public final class Marquees {
  private static final Duration REST = Duration.ofSeconds(1);

  // The blanks that a marquee puts between the end of its text and the start.
  private static final int GAP = 3;
  private static final int LONGEST = 4096;

  record Place(int row, int column) {}

  private record Start(String text, long tick) {}

  private final long ticksPerCell;
  private final long restingSteps;
  private volatile boolean hasShownEveryEnd = true;
  private volatile Map<Place, Start> starts = Map.of();

  /**
   * Makes one in which no text has scrolled yet.
   *
   * @param tick the time from one tick to the next
   * @param cell the time to scroll by one cell, which is rounded down to whole ticks, at least one
   */
  public Marquees(Duration tick, Duration cell) {
    if (tick.isNegative() || tick.isZero()) {
      throw new IllegalArgumentException("A tick must be longer than zero, not " + tick + ".");
    }
    ticksPerCell = Math.max(1, cell.toNanos() / tick.toNanos());
    long step = tick.toNanos() * ticksPerCell;
    restingSteps = (REST.toNanos() - 1) / step;
  }

  /**
   * Draws one frame.
   *
   * @param frame where to draw
   * @param tick the number of ticks so far
   * @param drawing draws on that frame, in which marquees now scroll by themselves
   * @return whether any marquee is too long to stand still, so that the next tick needs a frame
   */
  public boolean draw(Frame frame, long tick, Consumer<Frame> drawing) {
    Pass pass = new Pass(tick);
    drawing.accept(new MarqueeFrame(frame, 0, 0, pass));
    starts = pass.seen;
    hasShownEveryEnd = !pass.endIsToCome;
    return pass.scrolls;
  }

  /** {@return whether each marquee of the last frame has scrolled as far as its last letter} */
  public boolean hasShownEveryEnd() {
    return hasShownEveryEnd;
  }

  /** The marquees of one frame. One that is not drawn in it is forgotten. */
  final class Pass {
    private final Map<Place, Start> seen = new HashMap<>();
    private final long tick;
    private boolean scrolls;
    private boolean endIsToCome;

    private Pass(long tick) {
      this.tick = tick;
    }

    void note(boolean isTooLong) {
      scrolls |= isTooLong;
    }

    /** Returns how many cells a text has scrolled. It rests each time that it is at its start. */
    long step(Place place, String text, int textWidth, int columns) {
      Start before = starts.get(place);
      Start start = before != null && before.text().equals(text) ? before : new Start(text, tick);
      seen.put(place, start);
      long round = restingSteps + Math.min(textWidth, LONGEST) + GAP;
      long steps = (tick - start.tick()) / ticksPerCell;
      endIsToCome |= textWidth > columns && steps - restingSteps < textWidth - columns;
      return Math.max(0, steps % round - restingSteps);
    }
  }
}
