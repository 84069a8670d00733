package dev.lcd4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadbackTest {
  private static String roundTrip(Rom rom, String text) {
    List<Cell> cells = Typesetter.of(rom).line(text, 40);
    List<Glyph> slots = new ArrayList<>();
    int[] codes = new int[cells.size()];
    for (int i = 0; i < codes.length; i++) {
      Cell cell = cells.get(i);
      codes[i] = cell.glyph() == null ? cell.code() : slots.size();
      if (cell.glyph() != null) {
        slots.add(cell.glyph());
      }
    }
    return String.join("", Readback.row(rom, codes, slots::get));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ПРИВЕТ",
        "Straße",
        "Ελλάδα",
        "Café",
        "Łódź → Kraków",
        "21.5 °C",
        "Фёдор, Київ",
        "Hello, мир",
        "από μένα",
        "Φως",
        "ΘΕΟ",
        "Өскемен",
        "Nhiệt độ",
        "Øl",
        "5 µs",
        "10 kΩ",
        "1 MΩ",
        "ΔT",
        "β",
        "a·b",
        "C:\\~",
        "▁▄█▌ ♥🔔"
      })
  void textReadsBackAsWrittenOnBothRoms(String text) {
    assertThat(roundTrip(Rom.A00, text)).isEqualTo(text);
    assertThat(roundTrip(Rom.A02, text)).isEqualTo(text);
  }

  @ParameterizedTest
  @EnumSource(Rom.class)
  void whatIsReadBackLooksTheSameWhenShownAgain(Rom rom) {
    for (String character : Font.characters()) {
      Cell written = Typesetter.of(rom).cell(character);
      Cell read = Typesetter.of(rom).cell(roundTrip(rom, character));
      assertThat(read.glyph()).as(character).isEqualTo(written.glyph());
      // Without a slot, Greek Γ and Cyrillic Г differ on purpose.
      if (written.glyph() == null) {
        // Some ROMs have one shape twice, such as Latin Y and Greek Υ.
        assertThat(RomTable.of(rom).dots(read.code()))
            .as(character)
            .isEqualTo(RomTable.of(rom).dots(written.code()));
      }
    }
  }

  @Test
  void aWordOfLookAlikesReadsAsLatin() {
    assertThat(roundTrip(Rom.A00, "ТЕСТ")).isEqualTo("TECT");
  }

  @Test
  void theRingIsADegreeUnlessItVoicesAKana() {
    assertThat(roundTrip(Rom.A00, "パン・ア°")).isEqualTo("ﾊﾟﾝ･ｱ°");
  }

  @Test
  void glyphsOutsideTheFontReadAsBlankBarsOrUnknown() {
    List<Glyph> slots =
        List.of(Glyph.ofRows(new int[8]), Font.TWO_BARS, Glyph.ofRows(1, 2, 3, 4, 5, 6, 7));
    assertThat(Readback.row(Rom.A00, new int[] {0, 1, 2}, slots::get))
        .containsExactly(" ", "═", "▒");
  }
}
