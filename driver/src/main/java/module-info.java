/** Drives character LCDs from a Raspberry Pi. Start at {@link dev.lcd4j.font.Glyph}. */
@SuppressWarnings("module") // The mock is compiled after this module.
module dev.lcd4j {
  requires static org.jspecify;

  exports dev.lcd4j.font;
  exports dev.lcd4j.text to
      dev.lcd4j.mock;
}
