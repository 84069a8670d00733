package dev.lcd4j.pages;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A setting that is one of a list. */
record ChoiceItem<T>(
    String label,
    List<T> options,
    Function<? super T, String> name,
    Supplier<? extends @Nullable T> getter,
    Consumer<? super T> setter)
    implements Item {
  @Override
  public String value(OpenMenu menu) {
    T value = getter.get();
    return value == null ? "" : name.apply(value);
  }

  @Override
  public void select(OpenMenu menu) {
    menu.enter(this, () -> editor(menu));
  }

  private View editor(OpenMenu menu) {
    T value = getter.get();
    List<String> names = options.stream().map(name).map(String::valueOf).toList();
    int current = value == null ? -1 : options.indexOf(value);
    IntConsumer save = chosen -> menu.run(this, () -> setter.accept(options.get(chosen)));
    return new ChoiceEditor(menu, label, names, current, save);
  }
}
