package dev.lcd4j.mock.internal.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.Screen;
import dev.lcd4j.mock.Wires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hd66717ModelTest {
  // As three working drivers start it.
  private final Wires wires = new Wires(Model.WD_C2401P, 78).send(0x1C, 0x14, 0x28, 0x4F, 0xE0);

  @Test
  void counterRunsFrom0BTo10() {
    assertThat(wires.type("abcdefghijkl").read(0)).isEqualTo(0x10);
    assertThat(wires.type("mnopqrstuvwx").row(0)).isEqualTo("abcdefghijklmnopqrstuvwx");
    assertThat(wires.read(0)).isEqualTo(0x20);
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void counterRunsBackAndRoundTheEnd() {
    assertThat(wires.send(0xF0, 0x04).type("x").read(0)).isEqualTo(0x0B);
    assertThat(wires.send(0xE0).type("x").read(0)).isEqualTo(0x4B);
  }

  @ParameterizedTest
  @ValueSource(ints = {0xEC, 0xEF, 0xFB})
  void forbiddenAddressesAreFaults(int instruction) {
    assertThat(wires.send(instruction).faults()).containsExactly("FORBIDDEN 0/0");
  }

  @Test
  void textAddressNeedsBothHalvesAfterCgram() {
    assertThat(wires.send(0xA0, 0xE2).faults()).containsExactly("FORBIDDEN 0/0");
    assertThat(wires.send(0xC0, 0xE2).type("x").row(0)).isEqualTo("  x");
  }

  @Test
  void glassNeedsTheBoosterTheCharactersAndTwoLines() {
    wires.type("abcdefghijklmn");
    assertThat(wires.send(0x18).row(0)).isEmpty();
    assertThat(wires.send(0x1C, 0x10).row(0)).isEmpty();
    assertThat(wires.send(0x14, 0x20).row(0)).isEqualTo("abcdefghijkl");
  }

  @Test
  void standbyIsLeftOnlyThroughTheOscillator() {
    assertThat(wires.type("a").send(0x19, 0x1C).module.screen().power()).isEqualTo(Power.STANDBY);
    assertThat(wires.type("lost").send(0x03, 0x1C).row(0)).isEqualTo("a");
  }

  @Test
  void dividedClockMakesEverythingFourTimesSlower() {
    assertThat(wires.send(0x07).write(1, 'a').after(300_000).write(1, 'b').faults())
        .containsExactly("WRITE_WHILE_BUSY 303000/512820");
  }

  @Test
  void scrollsByLinesAndByDots() {
    wires.type("first line..second line.third");
    assertThat(wires.send(0x68).row(0)).isEqualTo("second line.third");
    assertThat(wires.send(0x60, 0x5F).row(0)).isEqualTo("            first line..");
    Glyph unscrolled = wires.send(0x4F).module.screen().dots(0, 0);
    assertThat(wires.send(0x62).module.screen().dots(0, 0).row(1)).isEqualTo(unscrolled.row(3));
  }

  @Test
  void doubleHeightSpreadsOneLineOverBoth() {
    Glyph normal = wires.type("E").module.screen().dots(0, 0);
    Screen tall = wires.send(0x29).module.screen();
    assertThat(tall.dots(0, 0).row(7)).isEqualTo(normal.row(3));
    assertThat(tall.dots(0, 12).row(5)).isEqualTo(normal.row(6));
  }

  @Test
  void segmentRamIsApartFromTheText() {
    wires.type("a").send(0x88).type("\25\12").send(0x89);
    assertThat(wires.read(1)).isEqualTo(0x0A);
    assertThat(wires.row(0)).isEqualTo("a");
  }

  @Test
  void heldInResetItHearsNothing() {
    wires.type("a").set(Signal.RESET, 0).send(0x1C, 0x14).set(Signal.RESET, 1);
    assertThat(wires.module.screen().isVisible()).isFalse();
    assertThat(wires.module.screen().rowsInRam().get(0)).isBlank();
  }

  @Test
  void upperHalfMayNeitherSet1BNorLeadToAWriteOutsideTheRam() {
    assertThat(wires.send(0xFA).type("w").send(0xC0).faults()).containsExactly("FORBIDDEN 0/0");
    assertThat(wires.send(0xE0, 0xC3).type("x").faults()).hasSize(2);
  }

  @Test
  void homeAndClearLeaveTheIconsForTheFirstCell() {
    assertThat(wires.type("abc").send(0x88, 0x02).type("X").row(0)).isEqualTo("Xbc");
    assertThat(wires.send(0x88, 0x01).type("Y").row(0)).isEqualTo("Y");
    wires.send(0x02).read(1);
    assertThat(wires.faults()).containsExactly("STALE_READ 0/0");
  }

  @Test
  void onlyAStoppedOscillatorTakesLongToStart() {
    assertThat(wires.write(0, 0x03).after(1_000_000).send(0x19).faults()).isEmpty();
    assertThat(wires.write(0, 0x03).after(1_000_000).send(0x1C).faults())
        .containsExactly("WRITE_WHILE_BUSY 1003000/10000000");
  }

  @Test
  void thereIsNoSixthLine() {
    assertThat(wires.send(0xC2, 0xEB).faults()).isEmpty();
    assertThat(wires.send(0xF0).faults()).containsExactly("FORBIDDEN 0/0");
  }

  @Test
  void secondLineCanBeTallByItself() {
    Glyph normal = wires.type("E" + " ".repeat(11) + "E").module.screen().dots(0, 0);
    Screen tall = wires.send(0x2A).module.screen();
    assertThat(tall.dots(0, 0)).isEqualTo(normal);
    assertThat(tall.dots(0, 12).row(7)).isEqualTo(normal.row(3));
  }
}
