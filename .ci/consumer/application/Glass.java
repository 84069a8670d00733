package example;

/** Collects the text that four data lines carry. */
final class Glass {
  private final StringBuilder text = new StringBuilder();
  private boolean enable;
  private int high = -1;

  /** Takes the pins as the usual backpack has them: RS, R/W, E, the light, D4 to D7. */
  void set(int pins) {
    boolean falls = enable && (pins & 0x04) == 0;
    enable = (pins & 0x04) != 0;
    if (falls && (pins & 0x03) == 0x01) {
      if (high >= 0) {
        text.append((char) (high | (pins & 0xF0) >> 4));
      }
      high = high < 0 ? pins & 0xF0 : -1;
    }
  }

  void expect(String word) {
    if (text.indexOf(word) < 0) {
      throw new AssertionError("The pins carried \"" + text + "\", not " + word);
    }
    text.setLength(0);
  }
}
