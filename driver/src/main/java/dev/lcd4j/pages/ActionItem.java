package dev.lcd4j.pages;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something to do, perhaps after a question. */
record ActionItem(String label, @Nullable String question, Runnable action) implements Item {
  @Override
  public String value(OpenMenu menu) {
    return menu.isDone(this) ? menu.word(Word.DONE) : "";
  }

  @Override
  public void select(OpenMenu menu) {
    if (question == null) {
      menu.run(this, action);
    } else {
      // No comes first, so that two presses in a row do nothing.
      List<String> answers = List.of(menu.word(Word.NO), menu.word(Word.YES));
      menu.enter(
          this, () -> new ChoiceEditor(menu, question, answers, 0, yes -> menu.run(this, action)));
    }
  }

  @Override
  public boolean opens() {
    return question != null;
  }
}
