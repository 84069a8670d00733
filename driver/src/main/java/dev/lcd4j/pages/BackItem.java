package dev.lcd4j.pages;

/** The way out of a list for those who have no left key. */
record BackItem(String label) implements Item {
  @Override
  public String value(OpenMenu menu) {
    return "";
  }

  @Override
  public void select(OpenMenu menu) {
    menu.leave();
  }

  @Override
  public boolean opens() {
    return false;
  }
}
