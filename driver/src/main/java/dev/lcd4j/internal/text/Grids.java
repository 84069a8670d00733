package dev.lcd4j.internal.text;

import dev.lcd4j.frame.Frame;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reaches the cells behind a frame, for a screen that is built up in layers. */
public final class Grids {
  private Grids() {}

  /** Returns the grid that a frame draws on. */
  public static CellGrid behind(Frame frame) {
    // Pages and animations wrap the frame, to scroll its marquees.
    return frame instanceof Supplier<?> wrapper
        ? behind((Frame) wrapper.get())
        : ((GridFrame) frame).grid();
  }

  /** Returns how many columns a drawing would span in a frame, without drawing it there. */
  public static int width(Frame frame, Consumer<Frame> drawing) {
    CellGrid spare = behind(frame).blankCopy();
    drawing.accept(spare.frame().height(frame.rows()).width(frame.columns()));
    int first = spare.columns();
    int end = 0;
    for (int index = 0; index < spare.rows() * spare.columns(); index++) {
      if (spare.isDrawn(index)) {
        first = Math.min(first, index % spare.columns());
        end = Math.max(end, index % spare.columns() + 1);
      }
    }
    return Math.max(0, end - first);
  }
}
