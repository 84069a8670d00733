package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A menu's items, one on each row. The title is the first line, and scrolls away with them. */
final class ListView implements View {
  private static final int ROOMY_COLUMNS = 20;

  private final OpenMenu menu;
  private final String title;
  private final List<Item> items;
  private final Map<Integer, String> shownValues = new HashMap<>();
  private int selected;
  private int topLine;

  ListView(OpenMenu menu, Menu content, boolean hasBack) {
    this.menu = menu;
    title = content.title();
    items = new ArrayList<>(content.items());
    if (hasBack || items.isEmpty()) {
      items.add(new BackItem(menu.word(Word.BACK)));
    }
  }

  @Override
  public void press(Key key, int repeats) {
    Item item = items.get(selected);
    if (key == Key.SELECT || (key == Key.RIGHT && repeats == 0 && item.opens())) {
      menu.select(item);
    } else if (key == Key.LEFT && repeats == 0) {
      menu.leave();
    } else if (key != Key.LEFT && key != Key.RIGHT) {
      int wanted = selected + (key == Key.DOWN || key == Key.CLOCKWISE ? 1 : -1);
      // A held key or a spun knob stops at the end. A single press goes round.
      selected =
          key.isButton() && repeats == 0
              ? Math.floorMod(wanted, items.size())
              : Math.max(0, Math.min(items.size() - 1, wanted));
    }
  }

  @Override
  public boolean isStale() {
    for (Map.Entry<Integer, String> shown : shownValues.entrySet()) {
      if (!menu.valueOf(items.get(shown.getKey())).equals(shown.getValue())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void draw(Frame frame, long tick) {
    shownValues.clear();
    int rows = frame.rows();
    int titleLines = rows > 1 && !title.isBlank() ? 1 : 0;
    int lines = titleLines + items.size();
    int selectedLine = titleLines + selected;
    topLine = selected == 0 ? 0 : Math.min(topLine, selectedLine);
    topLine = Math.max(topLine, selectedLine - rows + 1);

    // A mark that has to be a plain v would read as the value's last letter, if it touched it.
    int markWidth = frame.columns() >= ROOMY_COLUMNS ? 2 : 1;
    int width = frame.columns() - (lines > rows ? markWidth : 0);
    for (int line = topLine; line < Math.min(lines, topLine + rows); line++) {
      Frame row = frame.row(line - topLine).width(width);
      if (line < titleLines) {
        Rows.centred(row, title);
      } else {
        drawItem(row, line - titleLines, rows > 1 && width > 1, tick);
      }
    }
    drawMarks(frame, topLine > titleLines, topLine + rows < lines);
  }

  private void drawItem(Frame row, int index, boolean hasPointer, long tick) {
    Item item = items.get(index);
    String value = menu.valueOf(item);
    shownValues.put(index, value);
    Frame rest = hasPointer ? row.at(0, 1) : row;
    if (index == selected) {
      row.text(hasPointer ? ">" : "");
      Rows.scrolling(rest, item.label(), value, tick);
    } else {
      Rows.still(rest, item.label(), value);
    }
  }

  // Arrows get a custom character only if no letter needs it, and otherwise show as ^ and v.
  private static void drawMarks(Frame frame, boolean above, boolean below) {
    if (above) {
      frame.textRight("↑");
    }
    if (below) {
      frame.row(frame.rows() - 1).textRight(above && frame.rows() == 1 ? "↕" : "↓");
    }
  }
}
