package dev.lcd4j.internal.text;

import org.jspecify.annotations.Nullable;

/** The escape sequences that a terminal obeys. */
final class Vt100 {
  private Vt100() {}

  /** Returns what a sequence does to a cursor, or null if it is dropped. */
  static @Nullable Runnable action(Escape escape, TextCursor cursor) {
    int count = Math.max(1, escape.first());
    return switch (escape.letter()) {
      case 'A' -> () -> cursor.moveUp(count);
      case 'B' -> () -> cursor.moveDown(count);
      case 'C' -> () -> cursor.moveRight(count);
      case 'D' -> () -> cursor.moveRight(-count);
      case 'G' -> () -> cursor.moveToColumn(count - 1);
      case 'H', 'f' -> () -> cursor.moveTo(count - 1, escape.second() - 1);
      case 'J' -> () -> erase(escape.first(), cursor, 0, cursor.rows() * cursor.columns());
      case 'K' ->
          () ->
              erase(
                  escape.first(),
                  cursor,
                  cursor.lineStart(),
                  cursor.lineStart() + cursor.columns());
      case Escape.RESET -> cursor::clear;
      default -> null;
    };
  }

  /** Erases after the cursor, up to it, or both, between two places in reading order. */
  private static void erase(int part, TextCursor cursor, int start, int end) {
    switch (part) {
      // After a full row this spares the last cell, which a VT100 would lose.
      case 0 -> cursor.blank(cursor.lineStart() + cursor.columns() - cursor.room(), end);
      case 1 -> cursor.blank(start, cursor.lineStart() + cursor.column() + 1);
      case 2 -> cursor.blank(start, end);
      default -> {} // 3 erases the scrollback.
    }
  }
}
