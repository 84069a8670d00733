package dev.lcd4j.mock.driver.text;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Latin, Greek and Cyrillic text with more letters than there are CGRAM slots. */
class ScriptsTest {
  private static final String EIGHT_LETTERS = "ąćęłńśźż";

  private final MockBus bus = MockBus.of(Model.PLAIN_20X4);
  private final Display lcd = Display.open(Model.PLAIN_20X4, bus);

  /** Real text that was not chosen for this test. */
  private static String countries(String language) {
    return Stream.of(Locale.getISOCountries())
        .limit(40)
        .map(code -> Locale.forLanguageTag("und-" + code))
        .map(country -> country.getDisplayCountry(Locale.forLanguageTag(language)))
        .collect(Collectors.joining(" "));
  }

  @Test
  void slotsGoToTheLettersWithTheWorstStandIns() {
    lcd.show("Вентилятор вимк.", "Двері зачинені");
    assertThat(bus).shows("Вентилятор ВиМk.", "ДВері зачинені");
  }

  @ParameterizedTest
  @CsvSource({
    "Ангилья Исландия, иль",
    "Гвинея-Бисау Ливия, не",
    "Лихтенштейн Бразилия, ' Лихтенш'"
  })
  void shortTextAfterAFullScreenIsNotTakenForScrolling(String before, String text) {
    lcd.show(before, "жжж ццц ччч щщщ", "ююю яяя ддд ззз");
    lcd.show(text);
    assertThat(bus).shows(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"γ", "ү"})
  void lettersStayApartOnTheLowerBaselineOfA02(String letter) {
    MockBus european = MockBus.of(Model.WD_C2401P);
    Display.open(Model.WD_C2401P, european).show(letter);
    assertThat(european.screen().rows().get(0).strip()).isEqualTo(letter);
  }

  @Test
  void typedTextEndsAsLegibleAsShownText() {
    for (String letter : "внтмкгпи жчцюя".split("")) {
      lcd.print(letter);
    }
    assertThat(bus.screen().rows().get(0)).contains(" жчцюя");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Nhiệt độ", "ə", "қ ғ ө ұ", "PM₁₀ PM₂.₅", "⁰¹²³⁴", "⁵⁶⁷⁸⁹", "₃₄₆₇₈₉"})
  void isDrawnAndReadsBack(String text) {
    MockBus readable = Mode.FOUR_BIT_BUSY.bus(Model.PLAIN_16X2);
    Display display = Display.open(Model.PLAIN_16X2, readable);
    display.show(text);
    assertThat(readable).shows(text);
    assertThat(display.readBack().get(0).strip()).isEqualTo(text);
  }

  @Test
  void lettersShareASlotOnlyWhenSlotsRunShort() {
    lcd.show("Жж ếềệ");
    assertThat(bus).shows("Жж ếềệ");
    lcd.clear();
    lcd.show("Жжж ếềệ", "⁰¹²³⁴⁵");
    assertThat(bus).shows("жжж êêê", "⁰¹²³⁴⁵");
    assertThatThrownBy(() -> assertThat(bus).showsRow(0, "Жжж ếềệ"))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void letterThatTheFontLacksShowsAsTheNearestThatItHas() {
    lcd.show("ṓ ἄ и\u0301 ɔ\u0300 ꚍ");
    assertThat(bus).shows("ō ά и ɔ t");
  }

  @Test
  void symbolWithNoStandInComesBeforeLettersAndAnArrowAfterThem() {
    lcd.show("↕↑" + EIGHT_LETTERS, "☀");
    assertThat(bus).shows(":^ąćęłńśźz", "☀");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ru", "el", "kk", "vi"})
  void fullScreensHaveNoQuestionMarkAndCostNothingTheSecondTime(String language) {
    String text = countries(language);
    for (int start = 0; start < 320; start += 80) {
      String page = text.substring(start, start + 80);
      lcd.show(page.split("(?<=\\G.{20})"));
      assertThat(String.join("", bus.screen().rows())).doesNotContainPattern("[?▒0-9]");
      bus.clearTraffic();
      lcd.show(page.split("(?<=\\G.{20})"));
      assertThat(bus.traffic().writes()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"20x4, ru, 1", "20x4, vi, 3", "wd-c2401p, el, 1", "wd-c2401p, kk, 2"})
  void noLetterChangesItsFormWhileATitleScrollsAndAClockTicks(
      String name, String language, int step) {
    Model model = Model.named(name);
    MockBus module = MockBus.of(model);
    Display display = Display.open(model, module);
    String title = countries(language);
    int width = model.columns() - 2;
    Screen before = null;
    for (int tick = 0; tick < 80; tick++) {
      int seconds = tick;
      display.draw(
          frame -> {
            frame.row(0).width(width).marquee(title, seconds / 2L * step);
            frame.row(0).textRight("" + seconds % 10);
          });
      Screen now = module.screen();
      int moved = tick % 2 == 0 ? step : 0;
      for (int column = 0; before != null && column < width - moved; column++) {
        assertThat(now.dots(0, column))
            .as("tick %d", tick)
            .isEqualTo(before.dots(0, column + moved));
      }
      before = now;
    }
  }

  @Test
  void letterReturnsAfterAnIconButDoesNotBlinkWithIt() {
    Glyph icon = Samples.HEART;
    lcd.show(EIGHT_LETTERS);
    List<Character> last = new ArrayList<>();
    for (int blink = 0; blink < 3; blink++) {
      lcd.drawOver(frame -> frame.row(1).glyph(icon));
      last.add(bus.screen().rows().get(0).charAt(7));
      lcd.drawOver(frame -> frame.row(1).clear());
      last.add(bus.screen().rows().get(0).charAt(7));
    }
    assertThat(last).containsExactly('z', 'ż', 'z', 'z', 'z', 'z');
  }
}
