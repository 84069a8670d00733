package dev.lcd4j.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphTest {
  @Test
  void artAndNumbersGiveTheSameGlyph() {
    Glyph art = Glyph.of("\n X X\n*****\n11111\n_###_\n--█\n.\n");
    assertThat(art).isEqualTo(Glyph.ofRows(0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00));
    assertThat(Glyph.of(art.toString())).isEqualTo(art);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B00100,\nB01110,\nB01110,\nB11111,\nB00000,\nB00100,\n",
        "B00100\r\nB01110\r\nB01110\r\nB11111\r\nB00000\r\nB00100",
        "byte bell[8] = {\n  0x04, // top, 1 dot\n  0x0E, 0x0e, 0X1F, /* 9 */ 0x0, 0x4, 0, 0\n};",
        "const uint8_t bell[] PROGMEM = {0b00100,0b01110,0b01110,0b11111,0b00000,0b00100};",
        "bell = bytearray([4, 14, 14, 31, 0, 4, 0])  # 5x8",
        "int[] bell = new int[] {4, 14, 14, 31, 0, 4};",
        "(0b00100, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100,)",
        "00100, 01110, 01110, 11111, 00000, 00100",
        "%00100, %01110, $0E, $1F, $00, B00000100",
        "4 14 14 31 0 4",
        "0X04\n0X0E\n0X0E\n0X1F\n0X00\n0X04",
        "{4,\u00A014, 0x0Eu, 0b1_1111, (byte) 0, 4}",
        "val bell = byteArrayOf(4, 14, 14, 31, 0, 4)",
        "let bell: [u8; 6] = [4, 14, 14, 31, 0, 4];",
        "lcd.create_char(0, (4, 14, 14, 31, 0, 4))",
        "bell = (4, 14, 14, 31, 0, 4)\nlcd.create_char(1, bell)",
        """
        #include <LiquidCrystal.h>
        const int rs = 12;
        LiquidCrystal lcd(rs, 11, 5, 4, 3, 2);
        byte bell[8] = {B00100, B01110, B01110, B11111, B00000, B00100};
        void setup() { lcd.begin(16, 2); lcd.createChar(0, bell); }
        void loop() {}
        """
      })
  void pastedArrayIsPaddedBelow(String pasted) {
    assertThat(Glyph.of(pasted)).isEqualTo(Glyph.of("..#..\n.###.\n.###.\n#####\n.\n..#..\n.\n."));
  }

  @Test
  void sixNumbersArePaddedBelow() {
    assertThat(Glyph.ofRows(1, 2, 3, 4, 5, 6)).isEqualTo(Glyph.ofRows(1, 2, 3, 4, 5, 6, 0, 0));
  }

  @Test
  void artOfDigitsAndCrossesIsNoArray() {
    assertThat(Glyph.of("0X0X0\n0X1\n10\n1\n01110\n0\n0"))
        .isEqualTo(Glyph.ofRows(10, 12, 16, 16, 14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{4, 0x20}|has '0x20'. Five dots make 0 to 31",
        "{4, 99999999999999999999}|Five dots make 0 to 31",
        "{4, B01210}|has 'B01210'. Write a row as",
        "{4, 010}|has '010'",
        "{4, -1}|has '-1'",
        "{1,2,3,4,5,6,7,8,9}|8 rows at most",
        "byte two[2][8] = {{1, 2, 3}, {4, 5, 6}};|2 arrays. Give one glyph",
        "byte a[] = {1}; byte b[] = {2};|2 arrays. Give one glyph",
        "byte bell[8];|has 'byte'",
        "byte none[8] = {};|1 to 8 rows, not 0"
      })
  void badArrayNamesItsMistake(String pasted, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Glyph.of(pasted))
        .withMessageContaining(message);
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
