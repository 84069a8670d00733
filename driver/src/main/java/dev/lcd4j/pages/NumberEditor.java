package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;
import java.util.function.DoubleConsumer;

/** Steps a number within its range, over a bar where there is a row for one. */
final class NumberEditor extends Editor {
  private static final int REPEATS_FOR_EACH_SPEED = 15;

  // However long a key is held, the whole range takes at least this many repeats.
  private static final int FEWEST_STRIDES = 20;

  // A knob crosses a range up to this long in single steps, so that it always feels the same.
  private static final int MOST_SINGLE_DETENTS = 1000;

  private final Range range;
  private final double before;
  private final DoubleConsumer save;
  private long step;

  NumberEditor(OpenMenu menu, String label, Range range, double before, DoubleConsumer save) {
    super(menu, label);
    this.range = range;
    this.before = before;
    this.save = save;
    step = range.nearestStep(before);
  }

  @Override
  String value(Frame row) {
    double number = range.valueAt(step);
    String whole = range.format(number);
    return row.widthOf("[" + whole + "]") <= row.columns() ? whole : range.unit("").format(number);
  }

  @Override
  public void draw(Frame frame, long tick) {
    super.draw(frame, tick);
    if (frame.rows() > 2 && frame.columns() > 2) {
      Frame row = frame.row(frame.rows() - 1);
      row.text("-");
      row.textRight("+");
      row.at(0, 1).width(row.columns() - 2).bar((double) step / range.lastStep());
    }
  }

  @Override
  public void press(Key key, int repeats) {
    long stride = key.isButton() || range.lastStep() > MOST_SINGLE_DETENTS ? stride(repeats) : 1;
    switch (key) {
      case UP, CLOCKWISE -> step = Math.min(range.lastStep(), step + stride);
      case DOWN, ANTICLOCKWISE -> step = Math.max(0, step - stride);
      case LEFT -> menu.leave();
      case SELECT -> {
        menu.leave();
        if (range.valueAt(step) != before) {
          save.accept(range.valueAt(step));
        }
      }
      default -> {}
    }
  }

  private long stride(int repeats) {
    long stride = 1;
    for (int speed = 0; speed < repeats / REPEATS_FOR_EACH_SPEED; speed++) {
      if (stride * 10 > range.lastStep() / FEWEST_STRIDES) {
        break;
      }
      stride *= 10;
    }
    return stride;
  }
}
