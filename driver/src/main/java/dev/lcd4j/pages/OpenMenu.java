package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A menu from when it opens until it closes: the lists that were entered, and perhaps an editor.
 */
final class OpenMenu {
  private final Menu root;
  private final Actions actions;
  private final Warnings warnings;
  private final @Nullable Runnable onClose;
  private final Deque<View> views = new ArrayDeque<>();
  private @Nullable Key held;
  private int repeats;
  private boolean selectIsDown;

  /** With nothing to run on closing, it is all that the display shows, and cannot be left. */
  OpenMenu(Menu root, Actions actions, Warnings warnings, @Nullable Runnable onClose) {
    this.root = root;
    this.actions = actions;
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
    if (onClose != null) {
      onClose.run();
    }
  }

  void draw(Frame frame, long tick) {
    views.element().draw(frame, tick);
  }

  boolean isStale() {
    return views.element().isStale();
  }

  /** Takes a key's event, and tells whether it meant anything. */
  boolean handle(KeyEvent event) {
    Key key = event.key();
    View view = views.element();
    if (key == Key.SELECT && view instanceof Editor) {
      return selectInEditor(view, event.kind());
    } else if (event.kind() == KeyEvent.Kind.PRESS) {
      actions.forgetDone();
      held = key;
      repeats = 0;
    } else if (event.kind() == KeyEvent.Kind.REPEAT && key == held && key != Key.SELECT) {
      repeats++;
    } else {
      return false;
    }
    view.press(key, repeats);
    return true;
  }

  // Holding select cancels, so it can accept only when it comes up.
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

  /** Shows a view. A key that is still down belongs to the one before. */
  void enter(View view) {
    views.push(view);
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
    } catch (Exception | Error e) {
      actions.report(item, e, word(Word.FAILED));
    }
  }

  String valueOf(Item item) {
    try {
      return actions.isRunning(item) ? word(Word.BUSY) : String.valueOf(item.value(this));
    } catch (Exception | Error e) {
      warnings.warn("Cannot get the value of the menu's item \"" + item.label() + "\"", e);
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
