package dev.lcd4j;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a model by its name or its size, as people type them. */
final class ModelNames {
  private static final int MOST_ROWS = 4;
  private static final int CELLS_IN_A_LINE = 40;

  private ModelNames() {}

  static Model find(String typed, List<Model> builtIn, BiFunction<Integer, Integer, Model> sized) {
    String name = plain(typed);
    for (Model model : builtIn) {
      if (plain(model.name()).equals(name)) {
        return model;
      }
    }
    // As in 16x2, 2x16, 1602, LCD1602 and 1602A.
    Matcher size = Pattern.compile("(?:lcd)?(\\d{1,2})(?:x|(?=0\\d))(\\d{1,2})a?").matcher(name);
    if (!size.matches()) {
      throw new IllegalArgumentException(
          "Unknown model \"%s\". Use one of %s, or another size such as 12x2."
              .formatted(typed, String.join(", ", builtIn.stream().map(Model::name).toList())));
    }
    int first = Integer.parseInt(size.group(1));
    int second = Integer.parseInt(size.group(2));
    boolean rowsFirst = second > MOST_ROWS && first <= MOST_ROWS && name.contains("x");
    int columns = rowsFirst ? second : first;
    int rows = rowsFirst ? first : second;
    return builtIn.stream()
        .filter(model -> model.name().equals(columns + "x" + rows))
        .findFirst()
        .orElseGet(() -> sized.apply(requireRoom(columns, rows), rows));
  }

  private static int requireRoom(int columns, int rows) {
    int widest =
        rows == 1 ? 2 * CELLS_IN_A_LINE : rows == 2 ? CELLS_IN_A_LINE : CELLS_IN_A_LINE / 2;
    if (rows < 1 || rows > MOST_ROWS || columns < 1 || columns > widest) {
      throw new IllegalArgumentException(
          "One controller cannot hold a %dx%d. It holds up to 80x1, 40x2 or 20x4; a 40x4 has two."
              .formatted(columns, rows));
    }
    return columns;
  }

  private static String plain(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT).replace('×', 'x').replace('*', 'x');
    return lower.replace("-", "").replace("_", "").replace(" ", "");
  }
}
