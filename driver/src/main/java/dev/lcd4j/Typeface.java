package dev.lcd4j;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.text.Readback;
import dev.lcd4j.internal.text.RomTable;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What a module's character codes look like, and what a person reads in them. Applications do not
 * need this class, which is for simulators such as lcd4j's mock. To show text, use a {@link
 * Display}.
 */
public final class Typeface {
  private final Rom rom;

  private Typeface(Rom rom) {
    this.rom = rom;
  }

  /**
   * {@return the typeface of a module}
   *
   * @param rom the module's ROM
   */
  public static Typeface of(Rom rom) {
    return new Typeface(requireNonNull(rom, "rom"));
  }

  /**
   * {@return the dots of a code} Makers differ in single dots. A code whose look is not known is a
   * chequerboard.
   *
   * @param code from 0x10 to 0xFF
   */
  public Glyph dots(int code) {
    return RomTable.of(rom).dots(code);
  }

  /**
   * {@return for each cell of a row, the characters that it can be read as, the likeliest first}
   * Latin P and Cyrillic Р have the same dots, so the word around them decides. Dots that are no
   * known character read as {@code ▒}.
   *
   * @param codes the row's codes, from 0 to 0xFF
   * @param glyphs gives the dots for a code below 0x10
   */
  public List<List<String>> read(int[] codes, IntFunction<Glyph> glyphs) {
    for (int code : codes) {
      if (code < 0 || code > 0xFF) {
        throw new IllegalArgumentException("A cell's code is from 0 to 255, not " + code + ".");
      }
    }
    return Readback.readings(rom, codes, glyphs);
  }
}
