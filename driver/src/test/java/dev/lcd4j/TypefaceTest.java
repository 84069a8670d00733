package dev.lcd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import org.junit.jupiter.api.Test;

class TypefaceTest {
  private static final Glyph CAPITAL_PE = Glyph.ofRows(31, 17, 17, 17, 17, 17, 17);

  @Test
  void lettersOfA02FillRowsOneToSeven() {
    assertThat(Typeface.of(Rom.A00).dots('T')).isEqualTo(Glyph.ofRows(31, 4, 4, 4, 4, 4, 4, 0));
    assertThat(Typeface.of(Rom.A02).dots('T')).isEqualTo(Glyph.ofRows(0, 31, 4, 4, 4, 4, 4, 4));
  }

  @Test
  void wordDecidesWhichLookAlikeComesFirst() {
    var cells = Typeface.of(Rom.A00).read(new int[] {'C', ' ', 0, 'C'}, slot -> CAPITAL_PE);
    assertThat(cells.get(0)).containsExactly("C", "С");
    assertThat(cells.get(2)).startsWith("П");
    assertThat(cells.get(3)).containsExactly("С", "C");
  }

  @Test
  void codeThatIsNoByteIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Typeface.of(Rom.A00).read(new int[] {-1}, slot -> CAPITAL_PE))
        .withMessage("A cell's code is from 0 to 255, not -1.");
  }
}
