package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Changes a text one character at a time. A wheel at the cursor has the alphabet, Delete and Save,
 * so that a knob and its button are enough. The cursor starts after the text, on Save.
 */
final class TextEditor extends Editor {
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  // Places on the wheel. The letters follow from 0, so Save is between Delete and the first.
  private static final int DELETE = -2;
  private static final int SAVE = -1;

  private final int longest;
  private final List<String> alphabet;
  private final String before;
  private final Consumer<String> save;
  private final List<String> text;
  private int cursor;
  private List<String> letters = List.of();
  private int wheel;

  TextEditor(
      OpenMenu menu,
      String label,
      int longest,
      List<String> alphabet,
      String before,
      Consumer<String> save) {
    super(menu, label);
    this.longest = longest;
    this.alphabet = alphabet;
    this.save = save;
    text = new ArrayList<>(characters(before).stream().limit(longest).toList());
    this.before = String.join("", text);
    moveTo(text.size());
  }

  /** Splits a text into what a reader sees as characters. */
  static List<String> characters(String text) {
    return CHARACTER
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private void moveTo(int place) {
    cursor = place;
    if (cursor == text.size()) {
      letters = text.size() < longest ? alphabet : List.of();
      wheel = SAVE;
    } else {
      letters = new ArrayList<>(alphabet);
      if (!letters.contains(text.get(cursor))) {
        letters.add(0, text.get(cursor)); // Passing over it must not change it.
      }
      wheel = letters.indexOf(text.get(cursor));
    }
  }

  @Override
  public void press(Key key, int repeats) {
    switch (key) {
      case UP, CLOCKWISE -> turn(1);
      case DOWN, ANTICLOCKWISE -> turn(-1);
      case LEFT -> left(repeats);
      case RIGHT -> right();
      default -> select();
    }
  }

  private void turn(int by) {
    wheel = Math.floorMod(wheel - DELETE + by, letters.size() - DELETE) + DELETE;
  }

  private void left(int repeats) {
    if (cursor > 0) {
      keepLetter();
      moveTo(cursor - 1);
    } else if (repeats == 0) {
      menu.leave();
    }
  }

  private void right() {
    keepLetter();
    moveTo(Math.min(text.size(), cursor + 1));
  }

  private void keepLetter() {
    if (wheel >= 0 && cursor == text.size()) {
      text.add(letters.get(wheel));
    } else if (wheel >= 0) {
      text.set(cursor, letters.get(wheel));
    }
  }

  private void select() {
    if (wheel == SAVE) {
      menu.leave();
      String after = String.join("", text);
      if (!after.equals(before)) {
        save.accept(after);
      }
    } else if (wheel != DELETE) {
      right();
    } else if (!text.isEmpty()) {
      int place = Math.min(cursor, text.size() - 1);
      text.remove(place);
      moveTo(place);
      wheel = DELETE; // So that the next press deletes another.
    }
  }

  @Override
  String value(Frame row) {
    return wheel >= 0 ? letters.get(wheel) : menu.word(wheel == SAVE ? Word.SAVE : Word.DELETE);
  }

  /** Draws from the left, so that the text stands still while the wheel turns. */
  @Override
  public void draw(Frame frame, long tick) {
    Frame row = frame.row(Math.min(1, frame.rows() - 1));
    String shown = "[" + value(row) + "]";
    // What is before the cursor comes first, and then as much as fits of what is after it.
    for (int i = cursor - 1; i >= 0 && row.widthOf(text.get(i) + shown) <= row.columns(); i--) {
      shown = text.get(i) + shown;
    }
    int next = wheel >= 0 ? cursor + 1 : cursor;
    for (int i = next; i < text.size() && row.widthOf(shown + text.get(i)) <= row.columns(); i++) {
      shown += text.get(i);
    }
    row.marquee(shown);
    if (frame.rows() > 1) {
      frame.row(0).marquee(label);
    }
  }
}
