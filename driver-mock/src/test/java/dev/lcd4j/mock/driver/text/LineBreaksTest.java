package dev.lcd4j.mock.driver.text;

import static dev.lcd4j.mock.LcdAssert.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksTest {
  private final MockBus bus = MockBus.of(Model.LM4416);
  private final Display lcd = Display.open(Model.LM4416, bus);

  @Test
  void everyArgumentKeepsARowAndFurtherLinesUseTheRest() {
    lcd.show("Song\n(live)", "Playing", "a", "b");
    assertThat(bus).shows("Song", "Playing", "a", "b");
    lcd.show("Song\n(live)\n1999", "Artist\nBand", "Playing");
    assertThat(bus).shows("Song", "(live)", "Artist", "Playing");
    lcd.show("Song\n", "Artist\r\nBand\nChoir\nGuest");
    assertThat(bus).shows("Song", "Artist", "Band", "Choir");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ガ", "が", "ｶﾞ", "カ\u3099", "カ゛"})
  void voicedKanaWrapsAsAWhole(String ga) throws IOException {
    lcd.draw(frame -> frame.width(3).textWrapped("アイ" + ga + "ス"));
    assertThat(bus).shows("アイ", "ガス");
    lcd.clear();
    var terminal = lcd.terminal(frame -> frame.width(3));
    for (char c : ("アイ" + ga + "ス").toCharArray()) {
      terminal.write(c);
    }
    assertThat(bus).shows("アイ", "ガス");
  }

  @Test
  void voicedKanaLosesItsMarkInOneColumn() {
    lcd.draw(frame -> frame.width(1).textWrapped("ガス"));
    assertThat(bus).shows("カ", "ス");
  }

  @Test
  void degreeSignIsNoVoicingMark() {
    lcd.draw(frame -> frame.width(3).textWrapped("100°"));
    assertThat(bus).shows("100", "°");
  }
}
