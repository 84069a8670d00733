package dev.lcd4j.pages;

/** One line of a menu. Its methods may call the application's code, and so may throw. */
interface Item {
  String label();

  /** Returns what stands to the right of the label. */
  String value(OpenMenu menu);

  /** Does what the select key asks for. It calls getters only through the menu's watchdog. */
  void select(OpenMenu menu);

  /** Tells whether selecting it only opens something, so that the right key may do that too. */
  default boolean opens() {
    return true;
  }
}
