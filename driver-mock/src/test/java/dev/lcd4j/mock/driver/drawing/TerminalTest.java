package dev.lcd4j.mock.driver.drawing;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TerminalTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_8X2);
  private final Display lcd = Display.open(Model.PLAIN_8X2, bus);
  private final PrintWriter out = new PrintWriter(lcd.terminal());

  static Stream<Arguments> streams() {
    return Stream.of(
        Arguments.of("one\ntwo\nthree\n", "two", "three"),
        Arguments.of("one\ntwo\n\n", "two", ""),
        Arguments.of("abcdefghijklmnopq", "ijklmnop", "q"),
        Arguments.of("12345678abcdefgh", "12345678", "abcdefgh"),
        Arguments.of("10 %\r99", "99 %", ""),
        Arguments.of("abc\b\bX\n\b\bY", "aXc", "Y"),
        Arguments.of("12345678\bX", "1234567X", ""),
        Arguments.of("old\nold\fnew", "new", ""),
        Arguments.of("a\tb\t\tc", "a   b", "c"),
        Arguments.of("\033[1;32mok\033[0m\7\0!", "ok!", ""),
        Arguments.of("\033]0;title\7x", "x", ""),
        Arguments.of("1234567e\u0301x", "1234567é", "x"),
        Arguments.of("1234567カ\u3099", "1234567", "ｶﾞ"),
        Arguments.of("a👨\u200D👩\u200D👧b🇵🇱🇵🇱c", "a?b??c", ""));
  }

  @ParameterizedTest
  @MethodSource("streams")
  void typesAlikeWhereverTheStreamIsCut(String text, String top, String bottom) {
    for (int cut = 0; cut <= text.length(); cut++) {
      out.print("\f" + text.substring(0, cut));
      out.print(text.substring(cut));
      assertThat(bus).shows(top, bottom);
    }
  }

  @Test
  void printfWorksWithoutAFlush() {
    out.printf(Locale.ROOT, "%.1f °C%n%s", 21.5, "Łódź");
    assertThat(bus).shows("21.5 °C", "Łódź").hasNoFaults();
  }

  @Test
  void sharesTheCursorWithPrint() {
    out.print("a");
    lcd.print(1, 2, "b");
    out.print("c");
    assertThat(bus).shows("a", "  bc");
  }

  @Test
  void longWriteSendsOnlyItsLastScreen() {
    bus.clearTraffic();
    out.print("line\n".repeat(50_000) + "e" + "\u0301".repeat(50_000) + "nd");
    assertThat(bus.traffic().writes()).isLessThan(30);
    assertThat(bus.screen().rows().get(1).substring(1)).isEqualTo("nd     ");
  }

  @Test
  void closingTheWriterLeavesTheDisplayOpen() {
    out.close();
    lcd.show("open");
    assertThat(bus).shows("open");
  }
}
