package dev.lcd4j.pages;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** A setting that is a number within a range. */
record NumberItem(String label, Range range, DoubleSupplier getter, DoubleConsumer setter)
    implements Item {
  @Override
  public String value(OpenMenu menu) {
    return range.format(getter.getAsDouble());
  }

  @Override
  public void select(OpenMenu menu) {
    DoubleConsumer save = number -> menu.run(this, () -> setter.accept(number));
    menu.enter(this, () -> new NumberEditor(menu, label, range, getter.getAsDouble(), save));
  }
}
