package dev.lcd4j.bench;

import dev.lcd4j.Model;
import dev.lcd4j.mock.Screen;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the benchmark draws. */
final class Frames {
  private static final String LETTERS =
      "The quick brown fox jumps over the lazy dog 0123456789 times, Or So It Is Said! T";

  // Each has more letters than there are CGRAM slots, and they need different ones.
  private static final String[][] RUSSIAN = {
    {
      "Температура воды: 61", "Давление в норме, 2б", "Вентилятор выключен.", "Ждём запуска насоса."
    },
    {"Сейчас звучит Щедрый", "вечер, хор и оркестр", "Объём фильтра: 12 л.", "Эфир: южная станция."}
  };

  private Frames() {}

  /** Returns one of two frames that differ in every cell. */
  static String[] full(Model model, int number) {
    return IntStream.range(0, model.rows())
        .map(row -> row * model.columns() + number % 2)
        .mapToObj(at -> LETTERS.substring(at, at + model.columns()))
        .toArray(String[]::new);
  }

  /** Returns one of two full 20x4 frames in Russian. */
  static String[] cyrillic(int number) {
    return RUSSIAN[number % 2].clone();
  }

  /** Returns a frame that differs from the one before in one cell. */
  static String[] clock(Model model, int number) {
    String[] rows = full(model, 0);
    rows[0] = "09:15:0" + number % 10 + " ".repeat(model.columns() - 8);
    return rows;
  }

  static void requireShown(Screen screen, String[] rows) {
    // A Cyrillic letter may show as any stand-in but a question mark.
    String expected =
        Pattern.quote(String.join("", rows)).replaceAll("\\p{IsCyrillic}", "\\\\E[^ ?▒]\\\\Q");
    if (!String.join("", screen.rows()).matches(expected)) {
      throw new IllegalStateException("The final screen is wrong:\n" + screen);
    }
  }
}
