package dev.lcd4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RomTableTest {
  @ParameterizedTest
  @CsvSource({
    "A00, 0x10, ' '", "A00, 0x28, (", "A00, 0x5C, ¥", "A00, 0x7E, →", "A00, 0xB1, ｱ",
    "A00, 0xE7, g", "A00, 0xFA, 千", "A00, 0xFE, ' '", "A00, 0xFF, █", "A02, 0x10, ▶",
    "A02, 0x5C, \\", "A02, 0x80, Б", "A02, 0xFF, ÿ"
  })
  void codesAreThoseOfTheDatasheet(Rom rom, int code, String character) {
    assertThat(RomTable.of(rom).character(code)).isEqualTo(character);
  }

  @ParameterizedTest
  @EnumSource(Rom.class)
  void everyCodeIsOneClusterAndHasDotsUnlessBlank(Rom rom) {
    Glyph blank = Glyph.ofRows(new int[8]);
    for (int code = 0x10; code <= 0xFF; code++) {
      String character = RomTable.of(rom).character(code);
      assertThat(character).matches("\\X");
      assertThat(RomTable.of(rom).dots(code).equals(blank))
          .as("%02X is unlit", code)
          .isEqualTo(character.equals(" "));
    }
  }

  @Test
  void repeatedLettersDescendIntoTheLastRow() {
    assertThat(RomTable.of(Rom.A00).dots(0x70).row(7)).isZero();
    assertThat(RomTable.of(Rom.A00).dots(0xF0).row(7)).isEqualTo(16);
  }

  @Test
  void slotCodesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RomTable.of(Rom.A02).character(15))
        .withMessage("A ROM has codes 16 to 255, not 15.");
  }
}
