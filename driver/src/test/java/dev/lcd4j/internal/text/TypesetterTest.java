package dev.lcd4j.internal.text;

import static dev.lcd4j.font.Rom.A00;
import static dev.lcd4j.font.Rom.A02;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.font.Rom;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypesetterTest {
  private static final Typesetter JAPANESE = Typesetter.of(A00);

  /** A ROM cell as its code, and a drawn one as its text. */
  private static String codes(Rom rom, String text) {
    return Typesetter.of(rom).line(text, 80).stream()
        .map(cell -> cell.glyph() == null ? "%02X".formatted(cell.code()) : cell.text())
        .collect(joining(" "));
  }

  /** What the glass shows when no glyph slot is free. */
  private static String withoutSlots(Rom rom, String text) {
    return Typesetter.of(rom).line(text, 80).stream()
        .map(cell -> RomTable.of(rom).character(cell.code()))
        .collect(joining());
  }

  @Test
  void degreeSignComesFromTheRom() {
    assertThat(codes(A00, "18°C")).isEqualTo("31 38 DF 43");
    assertThat(codes(A02, "18°C")).isEqualTo("31 38 B0 43");
  }

  @Test
  void accentsComeFromTheRomOrAreDrawn() {
    assertThat(codes(A00, "äöü")).isEqualTo("E1 EF F5");
    assertThat(codes(A00, "Äæøå")).isEqualTo("Ä æ ø å");
    assertThat(codes(A02, "Äæøå")).isEqualTo("C4 E6 F8 E5");
  }

  @Test
  void cyrillicUsesLookAlikesAndDrawsTheRest() {
    assertThat(codes(A00, "ПРИВЕТ")).isEqualTo("П 50 И 42 45 54");
    assertThat(codes(A02, "ПРИВЕТ")).isEqualTo("87 50 84 42 45 54");
  }

  @ParameterizedTest
  @EnumSource(names = {"CYRILLIC", "WS0010_CYRILLIC"})
  void russianNeedsNoSlotOnACyrillicRom(Rom rom) {
    assertThat(codes(rom, "Небольшой дождь"))
        .isEqualTo("48 65 B2 6F BB C4 C1 6F B9 20 E3 6F B6 E3 C4");
    String small = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    assertThat(codes(rom, small + small.toUpperCase(Locale.ROOT))).matches("([0-9A-F]{2} ?){66}");
  }

  @ParameterizedTest
  @CsvSource({
    "CYRILLIC, \\{|}~°█«£, \\ { | } ~ ° █ « CF",
    "WESTERN_0B, \\~`°█Åéλ, 5C 7E B3 B2 █ Å 82 E9",
    "ST7032, \\~¥°█âå≤ガ, \\ ~ E6 F2 █ â å ≤ B6 DE",
    "WS0010_WESTERN, \\~°█↑θß, DA ~ D2 FF ↑ θ C3",
    "WS0010_CYRILLIC, |°█ÔÖö«Ä, | ° FF Ô Ö ö C8 14"
  })
  void whatARomLacksOrIsDisputedIsDrawn(Rom rom, String text, String codes) {
    assertThat(codes(rom, text)).isEqualTo(codes);
  }

  @ParameterizedTest
  @EnumSource(Rom.class)
  void standInsAreCodesThatTheRomIsKnownToHave(Rom rom) {
    for (String character : Font.characters()) {
      int code = Typesetter.of(rom).cell(character).code();
      assertThat(RomTable.of(rom).code(RomTable.of(rom).character(code))).isEqualTo(code);
    }
    assertThat(withoutSlots(rom, "{|}█°→")).doesNotContain("?");
  }

  @Test
  void aliasesNeedNoSlot() {
    assertThat(codes(A00, "µμß\u2126·−")).isEqualTo("E4 E4 E2 F4 A5 2D");
    assertThat(codes(A02, "µμГФΠ❤️")).isEqualTo("B5 B5 92 D8 87 9D");
    assertThat(codes(A00, "\u00A0\u2009\u202F\u3000")).isEqualTo("20 20 20 20");
  }

  @Test
  void lettersWithDescendersUseTheAsciiCode() {
    assertThat(codes(A00, "gjpqy")).isEqualTo("67 6A 70 71 79");
  }

  @Test
  void backslashAndTildeAreNeverYenAndArrow() {
    assertThat(codes(A00, "\\~¥→")).isEqualTo("\\ ~ 5C 7E");
    assertThat(withoutSlots(A00, "\\~＼～")).isEqualTo("????");
    assertThat(codes(A02, "\\~")).isEqualTo("5C 7E");
  }

  @Test
  void fallsBackToTheNearestRomCharacter() {
    assertThat(withoutSlots(A00, "Łódź “it’s”…")).isEqualTo("Lodz \"it's\".");
    assertThat(withoutSlots(A00, "Ａ１𝐁Việt")).isEqualTo("A1BViet");
    assertThat(withoutSlots(A02, "привет")).isEqualTo("ПpИBeT");
  }

  @Test
  void everyLatinGreekAndCyrillicLetterHasALastResortThatIsNoDigit() {
    Rom rom = Rom.WS0010_WESTERN; // It has the fewest letters, and no Cyrillic.
    Matcher letters =
        Pattern.compile("[\\p{L}&&[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}]]").matcher("");
    List<String> all =
        IntStream.range(0, 0x20000)
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .filter(letter -> letters.reset(letter).matches())
            .toList();
    assertThat(all)
        .hasSizeGreaterThan(2000)
        .filteredOn(letter -> "?0123456789 ".indexOf(Typesetter.of(rom).cell(letter).code()) >= 0)
        .isEmpty();
  }

  @Test
  void lastResortsGoByShapeOrElseBySound() {
    assertThat(withoutSlots(A00, "Давление воды")).isEqualTo("DaBLeHue Bodi");
    assertThat(withoutSlots(A00, "Γλώσσα Газ")).isEqualTo("GLwσσα raz");
    assertThat(withoutSlots(A00, "Қазақ Bakı əla ɱ ﬁ")).isEqualTo("Kazak Baki ela m f");
  }

  @Test
  void neverFallsBackToAnotherMeaning() {
    assertThat(withoutSlots(A00, "½≠²₂⁺≤±≮①™⁻")).isEqualTo("???????????");
    assertThat(withoutSlots(A00, "2ⁿ 1º 5л 3З 4ч 6б 10Ω")).isEqualTo("2^ 1ﾟ 5L 3Z 4h 6b 10Ω");
    assertThat(withoutSlots(A00, "P\u20E0")).isEqualTo("?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ガパ", "ｶﾞﾊﾟ", "カ\u3099ハ\u309A", "がぱ", "カ゛ハ゜"})
  void voicedKanaTakeTwoCells(String kana) {
    assertThat(codes(A00, kana)).isEqualTo("B6 DE CA DF");
  }

  @Test
  void plainKanaTakeOneCell() {
    assertThat(codes(A00, "「アｱあー。」")).isEqualTo("A2 B1 B1 B1 B0 A1 A3");
    assertThat(codes(A02, "アガ")).isEqualTo("3F 3F");
  }

  @Test
  void kanaThatDoesNotFitWholeIsLeftOut() {
    assertThat(JAPANESE.line("aガb", 2)).extracting(Cell::text).containsExactly("a");
  }

  @Test
  void textIsComposedAndHasNoVariationSelector() {
    assertThat(JAPANESE.cell("e\u0301")).isEqualTo(JAPANESE.cell("é"));
    assertThat(JAPANESE.cell("♥\uFE0F").text()).isEqualTo("♥");
    assertThat(JAPANESE.cell("👩‍🔧").text()).isEqualTo("👩‍🔧");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 0x7F, 0xAD, 0x200B, 0x200F, 0xFE0F, 0xFEFF})
  void invisibleCharactersTakeNoCell(int c) {
    assertThat(JAPANESE.cells(Character.toString(c))).isEmpty();
    assertThat(JAPANESE.cell(Character.toString(c))).isEqualTo(Cell.BLANK);
    assertThat(codes(A00, "a" + Character.toString(c) + "b")).isEqualTo("61 62");
  }

  @ParameterizedTest
  @ValueSource(strings = {"👨‍👩‍👧‍👦", "🇵🇱", "👍🏽", "漢", "\uD83D", "\uDC00", "\u0301"})
  void anUnknownClusterIsOneQuestionMark(String cluster) {
    assertThat(codes(A00, cluster)).isEqualTo("3F");
  }

  @Test
  @Timeout(20)
  void aMillionMarksMakeOneCell() {
    assertThat(codes(A00, "z" + "\u0316\u0300".repeat(500_000) + "!")).isEqualTo("7A 21");
  }

  @Test
  void escapeSequencesAreDropped() {
    assertThat(withoutSlots(A00, "\033[1;31mhot\033[0m\033[2J\033[H!")).isEqualTo("hot!");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029"})
  void anInnerLineEndIsOneSpaceAndTheLastIsNothing(String end) {
    assertThat(codes(A00, "a" + end + "b" + end + "\033[0m")).isEqualTo("61 20 62");
    assertThat(Lines.of(9, "a" + end + end + "b" + end, "", end, "c"))
        .containsExactly("a", "", "b", "", "", "c");
    assertThat(Lines.of(2, "a" + end + "b" + end + "c", "d")).containsExactly("a", "d");
  }

  @Test
  void tabsReachTheNextStopWithinTheLimit() {
    assertThat(withoutSlots(A00, "a\tbcde\tf")).isEqualTo("a   bcde    f");
    assertThat(JAPANESE.line("a\tb", 3)).hasSize(3);
    assertThat(JAPANESE.line("\ta", 0)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Rom.class)
  void anyClusterGivesPrintableCodesAndNormalText(Rom rom) {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String text = RandomText.next(random);
      for (int start = 0; start < text.length(); start = Clusters.end(text, start)) {
        String cluster = text.substring(start, Clusters.end(text, start));
        List<Cell> cells = Typesetter.of(rom).cells(cluster);
        boolean voiced =
            (rom == A00 || rom == Rom.ST7032)
                && cells.size() == 2
                && (cells.get(1).code() | 1) == 0xDF;
        assertThat(cells.size() <= 1 || voiced).as(cluster).isTrue();
        for (Cell cell : cells) {
          assertThat(cell.code()).as(cluster).isBetween(0x10, 0xFF);
          assertThat(Normalizer.isNormalized(cell.text(), Normalizer.Form.NFC)).isTrue();
        }
      }
      assertThat(Typesetter.of(rom).line(text, 5)).hasSizeLessThanOrEqualTo(5);
    }
  }
}
