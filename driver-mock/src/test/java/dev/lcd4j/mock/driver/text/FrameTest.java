package dev.lcd4j.mock.driver.text;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcd4j.Display;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.junit.MockLcd;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@MockLcd("20x4")
class FrameTest {
  private MockBus bus;
  private Display lcd;

  @BeforeEach
  void connect(MockBus mock, Display display) {
    bus = mock;
    lcd = display;
  }

  @Test
  void alignsAndClips() {
    lcd.draw(
        frame -> {
          frame.row(0).textCentered("Café");
          frame.row(1).textRight("ガス");
          frame.at(2, 17).text("clipped");
          frame.at(3, 2).width(4).textRight("too long");
        });
    assertThat(bus).shows("        Café", "                 ｶﾞｽ", "                 cli", "  too ");
  }

  @Test
  void wrapsAtSpacesAndLineEndsAndSplitsLongWords() {
    lcd.draw(frame -> frame.at(0, 2).width(8).textWrapped("one two  three\nextraordinary end"));
    assertThat(bus).shows("  one two", "  three", "  extraord", "  inary");
  }

  @ParameterizedTest
  @CsvSource({
    "0, ''",
    "0.05, ▏",
    "0.1, ▍",
    "0.15, ▌",
    "0.2, ▊",
    "0.25, █",
    "0.55, ██▏",
    "1, ████",
    "7, ████",
    "-1, ''",
    "NaN, ''"
  })
  void barMovesInStepsOfOneDot(double fraction, String row) {
    lcd.draw(frame -> frame.width(4).bar(fraction));
    assertThat(bus).shows(row);
  }

  @Test
  void sparklineEndsAtTheRight() {
    lcd.draw(
        frame -> {
          frame.row(0).width(5).sparkline(0, Double.NaN, 0.5, 1);
          frame.row(1).width(2).sparkline(0, 0.3, 0.9);
        });
    assertThat(bus).shows(" ▁ ▅█", "▃▇");
  }

  @Test
  void bigDigitsUseTheHeightThatThereIs() {
    lcd.draw(frame -> frame.width(11).bigDigits("4:7°"));
    assertThat(bus).shows("█ █   ▀▀█", "█▄█ •   █", "  █ •   █", "  █     █°");
    lcd.draw(frame -> frame.height(3).width(7).bigDigits("38"));
    assertThat(bus).shows("══█ █═█", "▂▂█ █▂█");
    lcd.draw(frame -> frame.row(1).width(6).bigDigits("38"));
    assertThat(bus).shows("", "  38");
    lcd.draw(frame -> frame.width(6).bigDigits("38"));
    assertThat(bus).shows("  38");
  }

  @ParameterizedTest
  @CsvSource({
    "0, abcd",
    "3, 'def '",
    "7, '  ab'",
    "9, abcd",
    "-1, ' abc'",
    "9223372036854775807, '  ab'"
  })
  void marqueeComesRoundAndLeavesOtherRowsAlone(long step, String row) {
    lcd.draw(
        frame -> {
          frame.width(4).marquee("abcdef", step);
          frame.row(1).marquee("fits", step);
        });
    assertThat(bus).shows(row, "fits");
  }

  @Test
  void pointsOfTheBiggestDigitsHaveACellOnEachSide() {
    lcd.draw(frame -> frame.bigDigits("17:39"));
    assertThat(bus)
        .shows(
            " ▄█  ▀▀█   ▀▀█ █▀█", "  █    █ • ▄▄█ █▄█", "  █    █ •   █   █", " ▄█▄   █   ▄▄█ ▄▄█");
  }

  @Test
  void withoutRoomForGapsThePointsStillTouchNoDigit() {
    for (String text : List.of("88:88", "88.88")) {
      lcd.draw(frame -> frame.width(16).bigDigits(text));
      int lit = 0;
      for (int dotRow = 0; dotRow < 32; dotRow++) {
        lit |= bus.screen().dots(dotRow / 8, 7).row(dotRow % 8);
      }
      assertThat(lit).as(text).isEqualTo(0b01110);
    }
  }

  @Test
  void lineEndStartsARowInShow() {
    lcd.show("Door open\nCall home\n");
    assertThat(bus.screen().rows())
        .map(String::strip)
        .containsExactly("Door open", "Call home", "", "");
    lcd.show("a\r\n\r\nb", "c\nclipped\nclipped");
    assertThat(bus).shows("a", "", "b", "c");
  }

  @Test
  void innerLineEndIsOneSpaceInOneRow() {
    lcd.draw(
        frame -> {
          frame.row(0).text("a\r\nb\n");
          frame.row(1).width(5).textRight("a\nb\n");
          frame.row(2).marquee("a\nb", 0);
        });
    lcd.print(3, 0, "a\nb\n");
    assertThat(bus).shows("a b", "  a b", "a b", "a b");
  }

  @Test
  void emptyFrameDrawsNothing() {
    lcd.draw(
        frame -> {
          for (Frame none : List.of(frame.width(0), frame.height(0))) {
            none.text("x");
            none.textWrapped("x y");
            none.bigDigits("1");
            none.bar(1);
            none.marquee("xyz", 1);
          }
        });
    assertThat(bus).shows();
  }

  @Test
  void placeOutsideTheFrameIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.draw(frame -> frame.row(1).at(1, 0)))
        .withMessageContaining("rows 0 to 0");
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.draw(frame -> frame.width(-1)));
  }
}
