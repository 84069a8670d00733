package dev.lcd4j.font;

/** The set of characters built into a controller. */
public enum Rom {
  /** Japanese, the usual one: most of ASCII, katakana and a few Greek letters. */
  A00,
  /** European: ASCII, most of Latin-1 and the Cyrillic capitals. */
  A02;

  static {
    // The mock reads the ROM tables. In a modular project, Maven puts this module on the module
    // path and the mock on the class path, which no export in module-info can name.
    Module classPath = ClassLoader.getSystemClassLoader().getUnnamedModule();
    Rom.class.getModule().addExports("dev.lcd4j.text", classPath);
  }
}
