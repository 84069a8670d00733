package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Samples;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GlyphSlotsTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_20X4);
  private final Display lcd = Display.open(Model.PLAIN_20X4, bus);

  private String row(int row) {
    return bus.screen().rows().get(row).stripTrailing();
  }

  @Test
  void ninthLetterFallsBackUntilASlotIsFree() {
    lcd.show("ąćęłńśźżő");
    assertThat(row(0)).isEqualTo("ąćęłńśźżo");
    lcd.show(" ćęłńśźżő");
    assertThat(row(0)).isEqualTo(" ćęłńśźżő");
  }

  @Test
  void glyphThatStaysKeepsItsSlotEvenAgainstEarlierText() {
    lcd.show("", "ąćęłńśźż");
    bus.clearTraffic();
    lcd.show("ő", "żźśńłęćą");
    assertThat(Samples.codes(bus, 1, 8)).isEqualTo("07 06 05 04 03 02 01 00");
    assertThat(row(0)).isEqualTo("o");
    assertThat(Samples.meanings(bus)).doesNotContain("CGRAM");
  }

  @Test
  void glyphThatComesBackIsNotLoadedAgain() {
    lcd.show("ą");
    lcd.show("ć");
    bus.clearTraffic();
    lcd.show("ą");
    assertThat(bus.traffic().writes()).isEqualTo(2);
  }

  @Test
  void ownGlyphsComeFirst() {
    lcd.show("ąćęłńśźż");
    lcd.drawOver(frame -> frame.at(3, 19).glyph(Samples.HEART));
    assertThat(bus).showsGlyph(3, 19, Samples.HEART);
    assertThat(row(0)).isEqualTo("ąćęłńśźz");
  }

  @Test
  void ninthOwnGlyphIsAQuestionMark() {
    lcd.draw(
        frame -> IntStream.range(0, 9).forEach(i -> frame.at(0, i).glyph(Samples.numbered(i))));
    assertThat(row(0)).isEqualTo("▒▒▒▒▒▒▒▒?");
  }

  @Test
  void redefiningACharacterChangesTheCellsThatShowIt() {
    lcd.show("a*b*");
    lcd.defineGlyph("*", Samples.numbered(1));
    lcd.defineGlyph("*", Samples.numbered(2));
    assertThat(bus).showsGlyph(0, 1, Samples.numbered(2)).showsGlyph(0, 3, Samples.numbered(2));
  }

  @Test
  void widgetsGiveWayToLetters() {
    lcd.draw(
        frame -> {
          frame.row(0).width(4).bar(0.4);
          frame.row(1).width(4).sparkline(0, 0.5, 0.9, 1);
          frame.row(3).text("ąćęłńśźż");
        });
    assertThat(bus).shows("██", "_-██", "", "ąćęłńśźż");
  }

  @Test
  void bigDigitsFallBackToStrokes() {
    lcd.draw(
        frame -> {
          frame.height(2).width(7).bigDigits("20");
          frame.row(3).text("ąćęłńśźż");
        });
    assertThat(bus).shows("==█ █-█", "█__ █_█", "", "ąćęłńśźż");
  }
}
