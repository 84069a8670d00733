package dev.lcd4j.mock;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Register;
import dev.lcd4j.controller.CursorStyle;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LcdAssertTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_8X2);
  private final Display lcd = Display.open(Model.PLAIN_8X2, bus);

  @Test
  void failureShowsBothScreensAndMarksTheCells() {
    lcd.show("Café", "21.5 °C");
    assertThatThrownBy(() -> assertThat(bus).showsRow(1, "22.5 °F"))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            The screen differs.
            Expected:
            ┌────────┐
            │Café    │
            │22.5 °F │
            └────────┘
            Actual:
            ┌────────┐
            │Café    │
            │21.5 °C │
              ^    ^
            └────────┘""");
  }

  @Test
  void comparesByLook() {
    lcd.show("Café", "ТЕСТ µs");
    assertThat(bus).shows("Cafe\u0301", "ТЕСТ μs");
  }

  static String[][] whatTheDriverWouldDropOrReplace() {
    return new String[][] {
      {"Temp21.5", "Temp\n21.5", "A line end in the expected text starts a row."},
      {"Temp 21", "Temp\r\n21", "A line end in the expected text starts a row."},
      {"Viet", "Việt", "The screen has \"e\" where \"ệ\" is expected."},
      {"ṓ", "ṓ", "The screen has \"ō\" where \"ṓ\" is expected."},
      {"\"a\"", "“a”", "where \"“\" is expected"},
      {"ア", "あ", "where \"あ\" is expected"},
      {"A", "𝐀", "where \"𝐀\" is expected"},
      {"a   b", "a\tb", "the control U+0009"},
      {"ok", "\033[1mok", "the control U+001B"},
      {"ok", "o\0k", "the control U+0000"},
      {"12345678", "123456789", "longer than the screen's 8 columns"},
      {"a\nb", "a\nb\nc", "3 rows are expected, but the screen has 2."}
    };
  }

  @ParameterizedTest
  @MethodSource("whatTheDriverWouldDropOrReplace")
  void expectedTextIsWhatAReaderSees(String written, String expected, String reason) {
    lcd.show(written);
    assertThatThrownBy(() -> assertThat(bus).shows(expected))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("\033");
  }

  @Test
  void lineEndStartsARowButIsInNone() {
    lcd.show("Temp", "21.5");
    assertThat(bus).shows("Temp\n21.5\n");
    lcd.show("Temp 21");
    assertThatThrownBy(() -> assertThat(bus).showsRow(0, "Temp\n21"))
        .hasMessageContaining("the control U+000A");
  }

  @Test
  void widthAndShapelessCharactersMakeNoDifference() {
    lcd.show("ﾊﾟﾝ ｶﾞｽ", "♥ 5 Ω");
    assertThat(bus).shows("パン ガス", "❤\uFE0F\u200B 5\u00A0\u2126");
  }

  @Test
  void ownGlyphIsNotTheCharacterThatItReplaces() {
    lcd.defineGlyph("x", Samples.HEART);
    lcd.show("x");
    assertThatThrownBy(() -> assertThat(bus).shows("x")).hasMessageContaining("use showsGlyph");
  }

  @Test
  void assertsTheLightsColour() {
    MockBus grove = MockBus.of(Model.GROVE_RGB);
    Display display = Display.open(Model.GROVE_RGB, grove);
    display.setBacklightColour(Colour.of("ff8000"));
    assertThat(grove).hasBacklightColour(new Colour(255, 128, 0));
    display.setBacklight(false);
    assertThatThrownBy(() -> assertThat(grove).hasBacklightColour(Colour.of("ff8000")))
        .isInstanceOf(AssertionError.class)
        .hasMessage("Expected the backlight to be ff8000, but it is off.");
  }

  @Test
  void everyAssertionCanFail() {
    lcd.show("日本é", "12345678");
    List<Consumer<LcdAssert>> wrong =
        List.of(
            a -> a.showsRow(0, "日本é"),
            a -> a.showsRow(0, "??e"),
            a -> a.showsRow(1, "1234567"),
            a -> a.showsRow(1, "123456789"),
            a -> a.shows("??é"),
            a -> a.showsGlyph(0, 2, Samples.HEART),
            a -> a.hasCursor(0, 0, CursorStyle.BLINK));
    wrong.forEach(
        check ->
            assertThatThrownBy(() -> check.accept(assertThat(bus)))
                .isInstanceOf(AssertionError.class));
    lcd.setCursorStyle(CursorStyle.BLINK);
    assertThatThrownBy(() -> assertThat(bus).hasNoCursor())
        .hasMessageContaining("a cursor (BLINK) at row 0, column 0");
    lcd.setVisible(false);
    assertThatThrownBy(() -> assertThat(bus).showsRow(1, "12345678"))
        .hasMessageContaining("display is off");
    bus.write(Register.DATA, 0, Duration.ZERO);
    bus.write(Register.DATA, 0, Duration.ZERO);
    assertThatThrownBy(() -> assertThat(bus).hasNoFaults())
        .hasMessageContaining("write while busy");
  }

  @Test
  void logIsDecodedAndBounded() {
    bus.clearTraffic();
    lcd.print(1, 0, "A");
    assertThat(bus.transfers())
        .map(t -> t.toString().substring(16))
        .containsExactly("E  instruction C0  DDRAM address", "E  write       41  DDRAM 'A'");
    IntStream.range(0, 700).forEach(i -> lcd.show(Samples.fill(Model.PLAIN_8X2, i)));
    assertThat(bus.transfers()).hasSize(10_000);
  }
}
