package dev.lcd4j.pages;

import java.util.function.Supplier;

/** Another menu, which is made each time that it is entered. */
record SubmenuItem(String label, Supplier<Menu> maker) implements Item {
  @Override
  public String value(OpenMenu menu) {
    return ">";
  }

  @Override
  public void select(OpenMenu menu) {
    menu.enter(this, () -> new ListView(menu, maker.get(), true));
  }
}
