package dev.lcd4j.pages;

import java.util.function.Supplier;

/** A value that can only be looked at. */
record ValueItem(String label, Supplier<?> getter) implements Item {
  @Override
  public String value(OpenMenu menu) {
    Object value = getter.get();
    return value == null ? "" : value.toString();
  }

  @Override
  public void select(OpenMenu menu) {}
}
