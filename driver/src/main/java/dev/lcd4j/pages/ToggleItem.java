package dev.lcd4j.pages;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A setting that is on or off, and that one press changes. */
record ToggleItem(String label, BooleanSupplier getter, Consumer<Boolean> setter) implements Item {
  @Override
  public String value(OpenMenu menu) {
    return menu.word(getter.getAsBoolean() ? Word.ON : Word.OFF);
  }

  @Override
  public void select(OpenMenu menu) {
    boolean wanted = !menu.ask(this, getter::getAsBoolean);
    menu.run(this, () -> setter.accept(wanted));
  }

  @Override
  public boolean opens() {
    return false;
  }
}
