package dev.lcd4j.internal.text;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The controls and escape sequences that a terminal obeys, and the modes that they set. They are
 * those with which terminfo's xterm, linux and screen move, erase and save the cursor.
 */
final class Vt100 {
  private static final int INSERT_MODE = 4;
  private static final int WRAP_MODE = 7;
  private static final int SAVED_CURSOR = 1048;
  private static final int OTHER_SCREEN = 1049;
  private static final int TERMINFO_TAB_WIDTH = 8;
  private static final char SHIFT_OUT = 0x0E;
  private static final char SHIFT_IN = 0x0F;

  // What the characters from ` to ~ mean while a program draws lines.
  private static final String LINE_DRAWING = "*#    °±  +++++----_++++|≤≥π≠£·";

  private final TextCursor cursor;
  private final boolean[] drawsLines = new boolean[2];
  private int characterSet;
  private TextCursor.Place saved = TextCursor.Place.HOME;
  private boolean inserts;
  private boolean wraps = true;

  // A program that uses the whole screen counts on a real terminal's tabs and line feed.
  private boolean isFullScreen;
  private @Nullable BitSet tabStops;

  Vt100(TextCursor cursor) {
    this.cursor = cursor;
  }

  boolean inserts() {
    return inserts;
  }

  boolean wraps() {
    return wraps;
  }

  /** Returns what a char stands for in the character set that is in use. */
  char translate(char c) {
    if (c == SHIFT_OUT || c == SHIFT_IN) {
      characterSet = c == SHIFT_OUT ? 1 : 0;
    }
    return drawsLines[characterSet] && c >= '`' && c <= '~' ? LINE_DRAWING.charAt(c - '`') : c;
  }

  void control(char control) {
    switch (control) {
      case '\n', 0x85, 0x2028, 0x2029 -> cursor.newLine(isFullScreen);
      case '\r' -> cursor.moveToColumn(0);
      case '\b' -> cursor.moveRight(-1);
      case '\f' -> cursor.clear();
      case '\t' -> tab();
      default -> {}
    }
  }

  /** Returns what a sequence does, or null if it is dropped. */
  @Nullable Runnable action(Escape escape) {
    return switch (escape.kind()) {
      case Escape.CONTROL -> move(escape);
      case Escape.PLAIN -> plain(escape.letter());
      case Escape.PRIVATE -> mode(escape);
      case '(' -> () -> drawsLines[0] = escape.letter() == '0';
      case ')' -> () -> drawsLines[1] = escape.letter() == '0';
      default -> null;
    };
  }

  private @Nullable Runnable move(Escape escape) {
    int count = escape.count();
    return switch (escape.letter()) {
      case 'A' -> () -> cursor.moveUp(count);
      case 'B', 'e' -> () -> cursor.moveDown(count);
      case 'C', 'a' -> () -> cursor.moveRight(count);
      case 'D' -> () -> cursor.moveRight(-count);
      case 'E' -> () -> toLineStart(() -> cursor.moveDown(count));
      case 'F' -> () -> toLineStart(() -> cursor.moveUp(count));
      case 'G', '`' -> () -> cursor.moveToColumn(count - 1);
      case 'H', 'f' -> () -> cursor.moveTo(count - 1, escape.second() - 1);
      case 'd' -> () -> cursor.moveTo(count - 1, cursor.column());
      case 'I' -> () -> moveByTabs(count);
      case 'Z' -> () -> moveByTabs(-count);
      case 's' -> plain('7');
      case 'u' -> plain('8');
      default -> edit(escape);
    };
  }

  private @Nullable Runnable edit(Escape escape) {
    int count = escape.count();
    int columns = cursor.columns();
    return switch (escape.letter()) {
      case 'J' -> () -> erase(escape.first(), 0, cursor.rows() * columns);
      case 'K' -> () -> erase(escape.first(), cursor.lineStart(), cursor.lineStart() + columns);
      case 'X' -> () -> cursor.blank(here(), here() + Math.min(count, cursor.room()));
      case '@' -> () -> cursor.shiftCells(count);
      case 'P' -> () -> cursor.shiftCells(-count);
      case 'L' -> () -> cursor.shiftLines(count);
      case 'M' -> () -> cursor.shiftLines(-count);
      case 'S' -> () -> cursor.scroll(-count);
      case 'T' -> () -> cursor.scroll(count);
      case 'r' -> () -> setMargins(count - 1, escape.second());
      case 'g' -> () -> clearTabStops(escape.first());
      default -> mode(escape);
    };
  }

  private @Nullable Runnable plain(char letter) {
    return switch (letter) {
      case '7' -> () -> saved = cursor.place();
      case '8' -> () -> cursor.returnTo(saved);
      case 'D' -> cursor::index;
      case 'E' -> () -> toLineStart(cursor::index);
      case 'M' -> cursor::reverseIndex;
      case 'H' -> () -> tabStops().set(cursor.column());
      case 'c' -> this::reset;
      default -> null;
    };
  }

  private @Nullable Runnable mode(Escape escape) {
    boolean on = escape.letter() == 'h';
    if (!on && escape.letter() != 'l') {
      return null;
    } else if (escape.kind() == Escape.CONTROL) {
      return escape.first() == INSERT_MODE ? () -> inserts = on : null;
    }
    return switch (escape.first()) {
      case WRAP_MODE -> () -> wraps = on;
      case SAVED_CURSOR -> plain(on ? '7' : '8');
      case OTHER_SCREEN -> () -> useOtherScreen(on);
      default -> null;
    };
  }

  // There is only one screen, so a program's last text stays when it ends.
  private void useOtherScreen(boolean on) {
    isFullScreen = on;
    if (on) {
      erase(2, 0, cursor.rows() * cursor.columns());
    }
  }

  // Curses sets the margins when it starts, even on a terminal that has no other screen.
  private void setMargins(int top, int end) {
    isFullScreen = true;
    cursor.setMargins(top, end == 0 ? cursor.rows() - 1 : end - 1);
  }

  private void reset() {
    drawsLines[0] = false;
    drawsLines[1] = false;
    characterSet = 0;
    saved = TextCursor.Place.HOME;
    inserts = false;
    wraps = true;
    isFullScreen = false;
    tabStops = null;
    cursor.clear();
  }

  private void toLineStart(Runnable move) {
    move.run();
    cursor.moveToColumn(0);
  }

  /** Returns the cursor's place in reading order. After a full row, that is past its last cell. */
  private int here() {
    return cursor.lineStart() + cursor.columns() - cursor.room();
  }

  /** Erases after the cursor, up to it, or both, between two places in reading order. */
  private void erase(int part, int start, int end) {
    switch (part) {
      case 0 -> cursor.blank(here(), end);
      case 1 -> cursor.blank(start, cursor.lineStart() + cursor.column() + 1);
      case 2 -> cursor.blank(start, end);
      default -> {} // 3 erases the scrollback.
    }
  }

  private void tab() {
    if (isFullScreen || tabStops != null) {
      moveByTabs(1);
      return;
    }
    int spaces = Typesetter.TAB_WIDTH - cursor.column() % Typesetter.TAB_WIDTH;
    for (int i = Math.min(spaces, cursor.room()); i > 0; i--) {
      cursor.put(Cell.BLANK);
    }
  }

  private void moveByTabs(int count) {
    BitSet stops = tabStops == null ? terminfoTabStops() : tabStops;
    for (int i = Math.min(Math.abs(count), cursor.columns()); i > 0; i--) {
      if (count < 0) {
        cursor.moveToColumn(stops.previousSetBit(cursor.columns() - cursor.room() - 1));
      } else if (cursor.room() > 0) {
        int next = stops.nextSetBit(cursor.column() + 1);
        cursor.moveToColumn(next < 0 ? cursor.columns() : next);
      }
    }
  }

  private void clearTabStops(int which) {
    if (which == 0) {
      tabStops().clear(cursor.column());
    } else if (which == 3) {
      tabStops().clear();
    }
  }

  private BitSet tabStops() {
    if (tabStops == null) {
      tabStops = terminfoTabStops();
    }
    return tabStops;
  }

  private BitSet terminfoTabStops() {
    BitSet stops = new BitSet();
    for (int column = 0; column < cursor.columns(); column += TERMINFO_TAB_WIDTH) {
      stops.set(column);
    }
    return stops;
  }
}
