package dev.lcd4j.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class GlyphTest {
  @Test
  void artAndNumbersGiveTheSameGlyph() {
    Glyph art = Glyph.of("\n X X\n*****\n11111\n_###_\n--█\n.\n");
    assertThat(art).isEqualTo(Glyph.ofRows(0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00));
    assertThat(Glyph.of(art.toString())).isEqualTo(art);
  }

  @Test
  void badGlyphNamesItsLine() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glyph.of("#\n######"))
        .withMessageContaining("Line 2 of the glyph has 6 dots");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glyph.of("#?"))
        .withMessageContaining("Line 1 of the glyph has '?'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glyph.of("#\n#"))
        .withMessageContaining("7 or 8 rows, not 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glyph.ofRows(0, 0, 32, 0, 0, 0, 0))
        .withMessageContaining("is 32");
  }
}
