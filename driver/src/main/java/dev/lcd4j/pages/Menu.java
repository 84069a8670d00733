package dev.lcd4j.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A list of values, settings and actions, for {@link Pages} to show. A menu is immutable: each
 * method returns a new one with one more item.
 *
 * <pre>{@code
 * var target = new java.util.concurrent.atomic.AtomicInteger(20);
 * Menu settings = Menu.titled("Settings")
 *     .value("Time", LocalTime::now)
 *     .integer("Target", Range.of(15, 25).unit(" °C"), target::get, target::set)
 *     .action("Reset", "Really reset?", () -> target.set(20));
 * Pages.on(lcd).menu(settings).start();
 * }</pre>
 *
 * <p>Up and down, or the knob, move and change values. Select opens an item and accepts a value.
 * Left goes back and cancels an edit. Without a left key, each list ends with Back, and holding
 * select cancels an edit.
 *
 * <p>Your application keeps the values. Getters are called at each redraw and must be quick; one
 * that throws or hangs shows as {@code ?}. A setter is called only when the user accepts a
 * different value. Setters and actions run on another thread, and their item shows Busy until they
 * return. If one throws, its message shows as a notice and is logged. To refuse a value with only
 * the notice, throw an {@link IllegalArgumentException}.
 */
public final class Menu {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789.-_@/:!?#+ ";

  private final String title;
  private final List<Item> items;
  private final Map<String, String> words;

  private Menu(String title, List<Item> items, Map<String, String> words) {
    this.title = title;
    this.items = items;
    this.words = words;
  }

  /**
   * {@return a menu with no items yet}
   *
   * @param title shown above the first item if there are two rows or more; it may be empty
   */
  public static Menu titled(String title) {
    return new Menu(requireNonNull(title, "title"), List.of(), Map.of());
  }

  /**
   * {@return this menu with a live value that cannot be changed}
   *
   * @param label its name
   * @param getter gives anything, which is shown by its {@code toString}
   */
  public Menu value(String label, Supplier<?> getter) {
    return with(new ValueItem(label, getter), getter);
  }

  /**
   * {@return this menu with something to do}
   *
   * @param label its name
   * @param action runs when the item is selected, unless it is still running
   */
  public Menu action(String label, Runnable action) {
    return with(new ActionItem(label, null, action), action);
  }

  /**
   * {@return this menu with something to do after a confirmation}
   *
   * @param label its name
   * @param question what the user must answer with Yes
   * @param action runs after that answer
   */
  public Menu action(String label, String question, Runnable action) {
    return with(new ActionItem(label, question, action), question, action);
  }

  /**
   * {@return this menu with a setting that is on or off}
   *
   * @param label its name
   * @param getter gives the present value
   * @param setter takes the new value, as soon as the item is selected
   */
  public Menu toggle(String label, BooleanSupplier getter, Consumer<Boolean> setter) {
    return with(new ToggleItem(label, getter, setter), getter, setter);
  }

  /**
   * {@return this menu with a setting that is one of a list}
   *
   * @param <T> the type of the options, which are shown by their {@code toString}
   * @param label its name
   * @param options at least one
   * @param getter gives the present value, or null if there is none
   * @param setter takes the new value
   */
  public <T> Menu choice(String label, List<T> options, Supplier<T> getter, Consumer<T> setter) {
    return choice(label, options, String::valueOf, getter, setter);
  }

  /**
   * {@return this menu with a setting that is one of a list, shown by names of your own}
   *
   * @param <T> the type of the options
   * @param label its name
   * @param options at least one
   * @param name gives the text for an option
   * @param getter gives the present value, or null if there is none
   * @param setter takes the new value
   */
  public <T> Menu choice(
      String label,
      List<T> options,
      Function<? super T, String> name,
      Supplier<T> getter,
      Consumer<T> setter) {
    if (options.isEmpty()) {
      throw new IllegalArgumentException("The choice \"" + label + "\" needs at least one option.");
    }
    Item item = new ChoiceItem<T>(label, List.copyOf(options), name, getter, setter);
    return with(item, name, getter, setter);
  }

  /**
   * {@return this menu with a setting that is a number} In a long range, a key that is held takes
   * larger and larger steps. Beyond 1000 steps, so does a knob that keeps turning.
   *
   * @param label its name
   * @param range its limits, step and unit
   * @param getter gives the present value; an edit starts at the nearest step
   * @param setter takes the new value, which is always within the range
   */
  public Menu number(String label, Range range, DoubleSupplier getter, DoubleConsumer setter) {
    return with(new NumberItem(label, range, getter, setter), range, getter, setter);
  }

  /**
   * {@return this menu with a setting that is a whole number} It works as {@link #number} does.
   *
   * @param label its name
   * @param range its limits and step, which are whole numbers, and its unit
   * @param getter gives the present value
   * @param setter takes the new value
   */
  public Menu integer(String label, Range range, IntSupplier getter, IntConsumer setter) {
    requireNonNull(setter, "setter");
    if (!range.holdsOnlyInts()) {
      throw new IllegalArgumentException(
          "The range of \"" + label + "\" has values that are no int. Use number, not integer.");
    }
    return number(label, range, getter::getAsInt, value -> setter.accept((int) value));
  }

  /**
   * {@return this menu with a short text of English letters, digits, spaces and a few signs}
   *
   * @param label its name
   * @param longest the most characters that can be entered
   * @param getter gives the present text; if it is too long, an edit starts without its end
   * @param setter takes the new text
   */
  public Menu text(String label, int longest, Supplier<String> getter, Consumer<String> setter) {
    return text(label, longest, ALPHABET, getter, setter);
  }

  /**
   * {@return this menu with a short text in any alphabet}
   *
   * @param label its name
   * @param longest the most characters that can be entered
   * @param alphabet the characters to offer, in order, such as {@code "0123456789."}
   * @param getter gives the present text; if it is too long, an edit starts without its end
   * @param setter takes the new text
   */
  public Menu text(
      String label,
      int longest,
      String alphabet,
      Supplier<String> getter,
      Consumer<String> setter) {
    if (longest < 1 || alphabet.isEmpty()) {
      throw new IllegalArgumentException(
          "The text \"" + label + "\" needs a length of 1 or more, and an alphabet.");
    }
    List<String> letters = TextEditor.characters(alphabet).stream().distinct().toList();
    return with(new TextItem(label, longest, letters, getter, setter), getter, setter);
  }

  /**
   * {@return this menu with another inside it}
   *
   * @param menu the other menu, whose title is its label
   */
  public Menu submenu(Menu menu) {
    return submenu(menu.title, () -> menu);
  }

  /**
   * {@return this menu with another whose items may change, such as a list of files} Its items are
   * new each time, so an action that is still running from the last visit does not show Busy.
   *
   * @param label its name
   * @param maker makes the other menu each time that it is entered; it must be quick
   */
  public Menu submenu(String label, Supplier<Menu> maker) {
    return with(new SubmenuItem(label, maker), maker);
  }

  /**
   * {@return this menu with one of lcd4j's own words replaced} The outermost menu decides for all
   * that are inside it.
   *
   * @param word Back, On, Off, Yes, No, Save, Delete, Busy, Done or Failed
   * @param translation what to show in its place
   */
  public Menu translate(String word, String translation) {
    List<String> known = Stream.of(Word.values()).map(Word::english).toList();
    if (!known.contains(word)) {
      throw new IllegalArgumentException(
          "A menu has no word \"%s\". Its words are %s.".formatted(word, String.join(", ", known)));
    }
    Map<String, String> more = new HashMap<>(words);
    more.put(word, requireNonNull(translation, "translation"));
    return new Menu(title, items, more);
  }

  // A null is refused now, and not when somebody stands at the display.
  private Menu with(Item item, Object... parts) {
    requireNonNull(item.label(), "label");
    for (Object part : parts) {
      requireNonNull(part, () -> "An argument of the item \"" + item.label() + "\" is null.");
    }
    List<Item> more = new ArrayList<>(items);
    more.add(item);
    return new Menu(title, more, words);
  }

  String title() {
    return title;
  }

  List<Item> items() {
    return items;
  }

  String word(Word word) {
    return words.getOrDefault(word.english(), word.english());
  }
}
