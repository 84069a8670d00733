package dev.lcd4j.pages;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A setting that is a short text. */
record TextItem(
    String label,
    int longest,
    List<String> alphabet,
    Supplier<? extends @Nullable String> getter,
    Consumer<String> setter)
    implements Item {
  @Override
  public String value(OpenMenu menu) {
    return Objects.requireNonNullElse(getter.get(), "");
  }

  @Override
  public void select(OpenMenu menu) {
    Consumer<String> save = text -> menu.run(this, () -> setter.accept(text));
    menu.enter(this, () -> new TextEditor(menu, label, longest, alphabet, value(menu), save));
  }
}
