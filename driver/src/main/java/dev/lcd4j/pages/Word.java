package dev.lcd4j.pages;

import java.util.Locale;

/** The words that a menu adds by itself, and that {@link Menu#translate} replaces. */
enum Word {
  BACK,
  ON,
  OFF,
  YES,
  NO,
  SAVE,
  DELETE,
  BUSY,
  DONE,
  FAILED;

  String english() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
