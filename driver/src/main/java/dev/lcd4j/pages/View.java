package dev.lcd4j.pages;

import dev.lcd4j.frame.Frame;
import dev.lcd4j.keys.Key;

/** What fills the screen while a menu is open: a list of items, or the editor of one. */
interface View {
  /** Draws it, a number of scrolling steps after the last key. */
  void draw(Frame frame, long tick);

  /** Tells whether one of the application's values has changed since it was drawn. */
  default boolean isStale() {
    return false;
  }

  /** Takes a key, with how often it has repeated, or how many detents came just before it. */
  void press(Key key, int repeats);
}
