package dev.lcd4j.mock.driver.text;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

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
        Arguments.of("Copying\r\033[KDone", "Done", ""),
        Arguments.of("old\033[2J\033[Hnew", "new", ""),
        Arguments.of("top\033[2;1Hlow", "top", "low"),
        Arguments.of("abcdef\033[3D\033[0K", "abc", ""),
        Arguments.of("abcdef\033[3D\033[1K", "    ef", ""),
        Arguments.of("abc\033[2Kd", "   d", ""),
        Arguments.of("abc\ndef\033[1;2H\033[J", "a", ""),
        Arguments.of("abc\ndef\033[2;2H\033[1J", "", "  f"),
        Arguments.of("abc\ndef\033[2Jx", "", "   x"),
        Arguments.of("abc\033[3J", "abc", ""),
        Arguments.of("old\nold\033[H\033[2J\033[3Jnew", "new", ""),
        Arguments.of("old\nold\033cnew", "new", ""),
        Arguments.of("a\033[Bb\033[Ac\033[2Cd\033[Ge\033[4Gf", "e cf d", " b"),
        Arguments.of("\033[;3Ha\033[2fb\033[0;0Hc\033[0Cd", "c d", "b"),
        Arguments.of("\033[99;99Ha\033[99A\033[99Db\033[99Cc", "b      c", "       a"),
        Arguments.of("a\033[99999999999Bb\033[99999999999Gc", "a", " b     c"),
        Arguments.of("one\ntwo\n\033[A\033[2K2\n", "one", "2"),
        Arguments.of("one\ntwo\n\033[Kthree", "two", "three"),
        Arguments.of("12345678\033[K\nb", "12345678", "b"),
        Arguments.of("a\033[?25l\033[?2J\033[6n\033[>c\033(B\033[1 Ab", "ab", ""),
        Arguments.of("one\r\033[2dtwo", "one", "two"),
        Arguments.of("-\033[9bx", "--------", "--x"),
        Arguments.of("-\033[9996bx", "--------", "-----x"),
        Arguments.of("abcdef\033[2G\033[2X\033[6G\033[9X", "a  de", ""),
        Arguments.of("abcdefg\033[2G\033[2@\033[6G\033[P", "a  bcef", ""),
        Arguments.of("ac\b\033[4he\u0301\033[4lx", "aéx", ""),
        Arguments.of("a\nb\033[H\033[Lc", "c", "a"),
        Arguments.of("a\nb\033[H\033[M", "b", ""),
        Arguments.of("a\nb\033[S\033[Tc", "", "bc"),
        Arguments.of("a\033Mb\033Dc\033Ed", "a c", "d"),
        Arguments.of("a\0337\nb\0338c\033[s\033[2;4Hd\033[ue", "ace", "b  d"),
        Arguments.of("a\nb\n\0337\033[1;8H!\0338c", "b", "c"),
        Arguments.of("a\nb\n\033[Hc\nd\n", "c", "d"),
        Arguments.of("\033[1;2ra\nb\n\033[1;3Hc", "b c", ""),
        Arguments.of("\033[?7l123456789\033[?7h", "12345679", ""),
        Arguments.of("\033[?1049habcdef\r\tx\033[Zy\033[?1049l", "ybcdef x", ""),
        Arguments.of("\033(0lqk\033(Bq\033)0\016x\017x", "+-+q|x", ""),
        Arguments.of("\033]Ra\033]P1ff0000b", "ab", ""),
        Arguments.of("1234567e\u0301x", "1234567é", "x"),
        Arguments.of("a\u0085b\u2028c\u2029d", "c", "d"),
        Arguments.of("12345678\r1234567カ\u3099", "1234567", "ｶﾞ"),
        Arguments.of("1234567カ\u3099", "1234567", "ｶﾞ"),
        Arguments.of("a👨\u200D👩\u200D👧b🇵🇱🇵🇱c", "a?b??c", ""));
  }

  @ParameterizedTest
  @MethodSource("streams")
  void typesAlikeWhereverTheStreamIsCut(String text, String top, String bottom) {
    for (int cut = 0; cut <= text.length(); cut++) {
      out.print("\033c" + text.substring(0, cut));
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
  void progressLineIsErasedByItsSuccessor() {
    MockBus wide = MockBus.of(Model.PLAIN_16X2);
    new PrintWriter(Display.open(Model.PLAIN_16X2, wide).terminal())
        .print("Copying files\r\033[KDone");
    assertThat(wide).shows("Done");
  }

  @Test
  void rowGivenToShowObeysNoSequence() {
    lcd.show("ab\033[2J\033[Hc", "d\033[A\033[De");
    assertThat(bus).shows("abc", "de");
  }

  @Test
  void scrollThatIsDueDoesNotRemoveALaterPrompt() {
    out.print("one\ntwo\n");
    lcd.show("PIN:");
    lcd.print("*");
    assertThat(bus).shows("PIN:", "*");
  }

  @Test
  void scrollThatIsDueEndsWithItsLine() {
    out.print("one\ntwo\n");
    lcd.draw(frame -> frame.text("PIN:"));
    out.print("*");
    assertThat(bus).shows("PIN:", "*");
    out.print("\fone\n12345678");
    lcd.show("PIN:");
    out.print("*");
    assertThat(bus).shows("PIN:", "*");
  }

  @Test
  void lineThatFollowsADrawingIsNotMixedWithIt() {
    for (String before : new String[] {"boot\nnet up\n", "boot\n12345678"}) {
      out.print("\f" + before);
      lcd.show("Boiler", "Flow 1.5");
      out.print("Err 4\n");
      assertThat(bus).shows("Flow 1.5", "Err 4");
    }
    out.print("\fboot\n");
    lcd.show("Boiler", "Flow 1.5");
    out.print("Err 4\n");
    assertThat(bus).shows("Boiler", "Err 4");
  }

  @Test
  void everyLineThatFollowsADrawingHasItsRowToItself() {
    MockBus big = MockBus.of(Model.PLAIN_20X4);
    Display display = Display.open(Model.PLAIN_20X4, big);
    PrintWriter log = new PrintWriter(display.terminal());
    log.print("boot\n");
    display.show("first", "second", "third", "fourth");
    log.print("a\n\nb");
    assertThat(big).shows("first", "a", "", "b");
  }

  @Test
  void typingAfterAMoveFillsInAForm() {
    out.print("boot\n");
    lcd.show("T      C", "H      %");
    out.print("\033[HT 21\nH 40");
    assertThat(bus).shows("T 21   C", "H 40   %");
  }

  @Test
  void wrapThatIsDueDoesNotSwallowALaterPrint() {
    out.print("one\n12345678");
    lcd.show("PIN:");
    lcd.print("*");
    assertThat(bus).shows("PIN:", "*");
    lcd.print(1, 0, "12345678");
    lcd.print("clipped");
    out.print("next");
    assertThat(bus).shows("12345678", "next");
  }

  @Test
  void lateAccentDoesNotBringBackALetterThatWasDrawnOver() {
    out.print("cafe");
    lcd.drawOver(frame -> frame.text("1234"));
    out.print("\u0301");
    PrintWriter low = new PrintWriter(lcd.terminal(frame -> frame.row(1)));
    low.print("e");
    lcd.print(1, 0, "5");
    low.print("\u0301");
    assertThat(bus).shows("1234?", "5?");
  }

  @Test
  void logStillScrollsBesideAFieldThatIsRedrawn() {
    out.print("one\ntwo\n");
    lcd.drawOver(frame -> frame.at(1, 7).text("!"));
    out.print("three");
    assertThat(bus).shows("two    !", "three");
  }

  @Test
  void statusRowsStayWhileALogScrollsBetweenThem() {
    MockBus big = MockBus.of(Model.PLAIN_20X4);
    Display display = Display.open(Model.PLAIN_20X4, big);
    PrintWriter log = new PrintWriter(display.terminal(frame -> frame.at(1, 0).height(2)));
    display.show("status", "", "", "foot");
    log.print("one\ntwo\n");
    display.print(0, 7, "ok");
    log.print("three\n");
    assertThat(big).shows("status ok", "two", "three", "foot");
    log.print("\033[2J\033[Ha\033[9Ab\033[9Bc");
    assertThat(big).shows("status ok", "ab", "  c", "foot");
    log.print("\033cx\fy");
    assertThat(big).shows("status ok", "y", "", "foot").hasNoFaults();
  }

  @Test
  void terminalsSideBySideKeepTheirOwnCursors() {
    PrintWriter left = new PrintWriter(lcd.terminal(frame -> frame.width(4)));
    PrintWriter right = new PrintWriter(lcd.terminal(frame -> frame.at(0, 4)));
    left.print("abcdef");
    right.print("1\n2\n3");
    left.print("g");
    assertThat(bus).shows("abcd2", "efg 3");
  }

  @Test
  void areaWithoutACellIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.terminal(frame -> frame.height(0)))
        .withMessageContaining("at least one cell");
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
