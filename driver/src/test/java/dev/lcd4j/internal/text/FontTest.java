package dev.lcd4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontTest {
  private static Glyph glyph(String character) {
    return Font.glyph(character).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "0x20, 0x7E", "0xA1, 0xAC", "0xAE, 0x17F", "0x218, 0x21B", "0x386, 0x386", "0x388, 0x38A",
    "0x38C, 0x38C", "0x38E, 0x3A1", "0x3A3, 0x3CE", "0x400, 0x45F", "0x490, 0x491", "0x2190, 0x2199"
  })
  void coversLatinGreekCyrillicAndArrows(int first, int last) {
    assertThat(Font.characters())
        .containsAll(IntStream.rangeClosed(first, last).mapToObj(Character::toString).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Vietnamese, ăâđêôơưạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹ",
    "Azerbaijani and Welsh, əẁẃẅỳ",
    "Sami and Pinyin, ǥǧǩʒǯǎǐǒǔǖǘǚǜ",
    "West African, ɓɗɖƙƴɲɛɔɣʋɨʉǝṣṅǹḿ",
    "Kabyle and Venda, ḍḥṛṭẓḓḽṋṱ",
    "Kazakh and Mongolian, әғқңөұүһ",
    "Tajik Tatar and Bashkir, ӣӯҳҷҗҙҫҡ",
    "Chuvash Sakha Mari and Udmurt, ӑӗӳҕҥӓӧӱӹӝӟӥӵ",
    "Caucasian, ӏӕӡҟԥҩҭҵҽҿӷ"
  })
  void hasTheLettersOfLivingLanguagesInBothCases(String languages, String letters) {
    assertThat(Font.characters())
        .as(languages)
        .contains((letters + letters.toUpperCase(Locale.ROOT)).split(""));
  }

  @Test
  void hasTheCommonSymbols() {
    assertThat(Font.characters())
        .contains("€ … ♥ ♪ ✓ ✗ ● ○ ■ □ ▲ ▼ ▶ ◀ ★ ☺ 🔔 🔒 🌡 💧 🔋".split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "✨ ☁️ 🌫 🌧 ❄️ 🌦 🌨 ⛅️ ☀️ 🌩 ⛈ 🌡️ 🌬️ 🌑 🌒 🌓 🌔 🌕 🌖 🌗 🌘 ↓ ↙ ↖ ↑ ↗ ↘",
    "▶️ ⏸️ ⏹️ ⏺️ ⏭️ ⏮️ ⏯️ ⏩ ⏪ ⏏️ 🔀 🔁 🔂 🔇 🔈 🔉 🔊 🎵 ♫",
    "€ ₺ ₽ ₴ ₹ ₩ ₪ ₫ ₿ ฿ ₱ ₦ ₸ ₡ ₲ ₵ ₭ ₮ ₼ ₾ ₨ № ‰"
  })
  void weatherControlsAndCurrenciesEachHaveTheirOwnDots(String signs) {
    assertThat(signs.split(" ", -1))
        .extracting(sign -> Typesetter.of(Rom.A00).cell(sign).glyph())
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  @Test
  void listsCharactersInFileOrderAndHidesParts() {
    assertThat(Font.characters()).startsWith(" ", "!", "\"").doesNotHaveDuplicates();
    assertThat(Font.glyph("acute")).isEmpty();
    assertThat(Font.glyph("A^")).isEmpty();
  }

  @Test
  void onlyLookAlikesShareDots() {
    Map<Glyph, String> seen = new HashMap<>(Map.of(Font.TWO_BARS, "two bars"));
    for (String character : Font.characters()) {
      String first = seen.computeIfAbsent(glyph(character), unused -> character);
      assertThat(LookAlikes.of(character)).contains(first);
    }
  }

  @Test
  void noTwoLettersOfOneScriptAreAlike() {
    Map<List<Object>, String> alike = new HashMap<>();
    for (String character : Font.characters()) {
      var script = Character.UnicodeScript.of(character.codePointAt(0));
      alike.merge(List.of(script, glyph(character)), character, String::concat);
    }
    // These are one shape in print too.
    assertThat(alike.values())
        .filteredOn(group -> group.codePointCount(0, group.length()) > 1)
        .containsExactlyInAnyOrder("ÐĐƉ", "əǝ", "ІӀ");
  }

  @Test
  void accentsSitOnSmallLettersAndSqueezedCapitals() {
    assertThat(glyph("é")).isEqualTo(Glyph.ofRows(2, 4, 14, 17, 31, 16, 14, 0));
    assertThat(glyph("É")).isEqualTo(Glyph.ofRows(2, 4, 31, 16, 30, 16, 16, 31));
    assertThat(glyph("Ę")).isEqualTo(Glyph.ofRows(31, 16, 16, 30, 16, 16, 31, 3));
  }

  @Test
  void lowerBlocksGrowByOneRow() {
    int[] rows = new int[8];
    for (int height = 1; height <= 8; height++) {
      rows[8 - height] = 31;
      assertThat(glyph("▁▂▃▄▅▆▇█".substring(height - 1, height))).isEqualTo(Glyph.ofRows(rows));
    }
  }

  @ParameterizedTest
  @CsvSource({"▏, 16", "▍, 24", "▌, 28", "▊, 30"})
  void leftBlocksGrowByOneColumn(String block, int row) {
    assertThat(glyph(block)).isEqualTo(Glyph.ofRows(row, row, row, row, row, row, row, row));
  }

  @Test
  void upperBlocksHaveFourAndTwoRows() {
    assertThat(glyph("▀")).isEqualTo(Glyph.ofRows(31, 31, 31, 31, 0, 0, 0, 0));
    assertThat(glyph("▔")).isEqualTo(Glyph.ofRows(31, 31, 0, 0, 0, 0, 0, 0));
  }
}
