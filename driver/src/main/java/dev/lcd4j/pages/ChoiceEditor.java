package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;
import java.util.List;
import java.util.function.IntConsumer;

/** Goes round a list of names, and tells which was chosen if that is a change. */
final class ChoiceEditor extends Editor {
  private final List<String> names;
  private final int before;
  private final IntConsumer save;
  private int index;
  private boolean turned;

  /** Takes the index of the present value, or -1 if that is not in the list. */
  ChoiceEditor(OpenMenu menu, String label, List<String> names, int before, IntConsumer save) {
    super(menu, label);
    this.names = names;
    this.before = before;
    this.save = save;
    index = Math.max(0, before);
  }

  @Override
  String value(Frame row) {
    return names.get(index);
  }

  // The label may be a question, which the user must see before answering.
  @Override
  boolean needsLabel() {
    return !turned;
  }

  @Override
  public void draw(Frame frame, long tick) {
    super.draw(frame, tick);
    if (frame.rows() > 2 && names.size() > 2) {
      frame.row(frame.rows() - 1).textCentered((index + 1) + "/" + names.size());
    }
  }

  @Override
  public void press(Key key, int repeats) {
    turned = true;
    switch (key) {
      case DOWN, CLOCKWISE -> index = (index + 1) % names.size();
      case UP, ANTICLOCKWISE -> index = Math.floorMod(index - 1, names.size());
      case LEFT -> menu.leave();
      case SELECT -> {
        menu.leave();
        if (index != before) {
          save.accept(index);
        }
      }
      default -> {}
    }
  }
}
