package dev.lcd4j.bench;

import dev.lcd4j.Model;
import dev.lcd4j.mock.Screen;
import java.util.List;
import java.util.stream.IntStream;

/** What the benchmark draws. */
final class Frames {
  private static final String LETTERS =
      "The quick brown fox jumps over the lazy dog 0123456789 times, Or So It Is Said! T";

  private Frames() {}

  /** Returns one of two frames that differ in every cell. */
  static String[] full(Model model, int number) {
    return IntStream.range(0, model.rows())
        .map(row -> row * model.columns() + number % 2)
        .mapToObj(at -> LETTERS.substring(at, at + model.columns()))
        .toArray(String[]::new);
  }

  /** Returns a frame that differs from the one before in one cell. */
  static String[] clock(Model model, int number) {
    String[] rows = full(model, 0);
    rows[0] = "09:15:0" + number % 10 + " ".repeat(model.columns() - 8);
    return rows;
  }

  static void requireShown(Screen screen, String[] rows) {
    if (!screen.rows().equals(List.of(rows))) {
      throw new IllegalStateException("The final screen is wrong:\n" + screen);
    }
  }
}
