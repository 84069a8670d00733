package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A menu from when it opens until it closes: the lists that were entered, and perhaps an editor.
 */
final class OpenMenu {
  // Long enough to take a new grip on the knob.
  private static final long SPIN_PAUSE_NANOS = 500_000_000;

  private final Menu root;
  private final Actions actions;
  private final Watchdog watchdog;
  private final Warnings warnings;
  private final @Nullable Runnable onClose;
  private final Deque<View> views = new ArrayDeque<>();
  private @Nullable Key held;
  private int repeats;
  private long lastPress;
  private boolean selectIsDown;

  /** A null {@code onClose} means that there is no page behind the menu, so it cannot be left. */
  OpenMenu(
      Menu root,
      Actions actions,
      Watchdog watchdog,
      Warnings warnings,
      @Nullable Runnable onClose) {
    this.root = root;
    this.actions = actions;
    this.watchdog = watchdog;
    this.warnings = warnings;
    this.onClose = onClose;
    actions.forgetDone();
    views.push(new ListView(this, root, canClose()));
  }

  boolean canClose() {
    return onClose != null;
  }

  boolean isLeft() {
    return views.isEmpty();
  }

  void closed() {
    try {
      if (onClose != null) {
        watchdog.run(this, onClose);
      }
    } catch (Watchdog.Failure e) {
      warnings.warn("The code that runs when a menu closes failed", e.reason);
    }
  }

  void draw(Frame frame, long tick) {
    views.element().draw(frame, tick);
  }

  boolean isStale() {
    return views.element().isStale();
  }

  /** Takes a key's event, and tells whether it meant anything. */
  boolean handle(KeyEvent event, long now) {
    Key key = event.key();
    View view = views.element();
    if (key == Key.SELECT && view instanceof Editor) {
      return selectInEditor(view, event.kind());
    } else if (event.kind() == KeyEvent.Kind.PRESS) {
      actions.forgetDone();
      boolean spins = !key.isButton() && key == held && now - lastPress < SPIN_PAUSE_NANOS;
      repeats = spins ? repeats + 1 : 0;
      held = key;
      lastPress = now;
    } else if (event.kind() == KeyEvent.Kind.REPEAT && key == held && key != Key.SELECT) {
      repeats++;
    } else {
      return false;
    }
    view.press(key, repeats);
    return true;
  }

  // Holding select cancels the edit, so a short press counts only when the button is released.
  private boolean selectInEditor(View editor, KeyEvent.Kind kind) {
    if (kind == KeyEvent.Kind.PRESS) {
      selectIsDown = true;
      return false;
    } else if (!selectIsDown || kind == KeyEvent.Kind.REPEAT) {
      return false;
    }
    selectIsDown = false;
    if (kind == KeyEvent.Kind.LONG_PRESS) {
      leave();
    } else {
      editor.press(Key.SELECT, 0);
    }
    return true;
  }

  /** Calls an item's getter. */
  <T> T ask(Item item, Supplier<T> getter) {
    return watchdog.get(item, getter);
  }

  /** Makes an item's view and shows it. A key that is still down belongs to the view before. */
  void enter(Item item, Supplier<View> view) {
    views.push(ask(item, view));
    held = null;
    selectIsDown = false;
  }

  void leave() {
    if (canClose() || views.size() > 1) {
      views.pop();
      held = null;
    }
  }

  void select(Item item) {
    try {
      if (!actions.isRunning(item)) {
        item.select(this);
      }
    } catch (Watchdog.Failure e) {
      actions.report(item, e.reason, word(Word.FAILED));
    }
  }

  String valueOf(Item item) {
    try {
      return actions.isRunning(item)
          ? word(Word.BUSY)
          : ask(item, () -> String.valueOf(item.value(this)));
    } catch (Watchdog.Failure e) {
      warnings.warn("Cannot get the value of the menu's item \"" + item.label() + "\"", e.reason);
      return "?";
    }
  }

  void run(Item item, Runnable action) {
    actions.start(item, action, word(Word.FAILED));
  }

  boolean isDone(Item item) {
    return actions.isDone(item);
  }

  String word(Word word) {
    return root.word(word);
  }
}
