package dev.lcd4j.mock.internal.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.Screen;
import dev.lcd4j.mock.Wires;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Hd44780ModelTest {
  private final Wires wires = new Wires(Model.PLAIN_16X2, 250).send(0x38, 0x0C);

  @ParameterizedTest
  @CsvSource({
    "0x38, 0x06, 0xA7, 0x40",
    "0x38, 0x06, 0xE7, 0x00",
    "0x38, 0x04, 0xC0, 0x27",
    "0x38, 0x04, 0x80, 0x67",
    "0x30, 0x06, 0xA7, 0x28",
    "0x30, 0x06, 0xCF, 0x00",
    "0x30, 0x04, 0x80, 0x4F",
    "0x38, 0x06, 0x7F, 0x00",
    "0x38, 0x04, 0x40, 0x3F"
  })
  void counterWraps(int function, int entry, int address, int next) {
    assertThat(wires.send(function, entry, address).type("x").read(0)).isEqualTo(next);
  }

  @Test
  void counterMovesOneAndAHalfCyclesAfterTheFlagClears() {
    long written = wires.send(0x85).write(1, 'x').now;
    wires.now = written + 39_999 - 2000;
    assertThat(wires.read(0)).isEqualTo(0x85);
    wires.now = written + 45_999 - 2000;
    assertThat(wires.read(0)).isEqualTo(0x05);
    assertThat(wires.read(0)).isEqualTo(0x06);
  }

  @Test
  void fourBitModePairsPulsesAndOneLostPulseShiftsAllThatFollows() {
    wires.send(0x28).fourBit = true;
    wires.type("A");
    for (int nibble : new int[] {0x4, /* 0xF is lost */ 0x2, 0x1, 0x3, 0x1}) {
      wires.pulse(1, nibble << 4).after(1_000_000);
    }
    assertThat(wires.row(0)).startsWith("AB");
    assertThat(wires.module.screen().code(0, 2)).isEqualTo(0x13);
  }

  @Test
  void fourBitStatusComesHighNibbleFirst() {
    wires.send(0x28).fourBit = true;
    wires.send(0xC9);
    assertThat(List.of(wires.read(0) >> 4, wires.read(0) >> 4)).containsExactly(0x4, 0x9);
  }

  @Test
  void displayShiftMovesBothLinesAndHomeUndoesIt() {
    wires.type("abc").send(0xC0).type("xyz").send(0x18);
    assertThat(List.of(wires.row(0), wires.row(1))).containsExactly("bc", "yz");
    assertThat(wires.send(0x1C, 0x1C).row(0)).isEqualTo(" abc");
    assertThat(wires.send(0x02).row(0)).isEqualTo("abc");
  }

  @Test
  void cursorShiftMovesOnlyTheCounter() {
    assertThat(wires.type("abc").send(0x10, 0x10).type("X").send(0x14).type("Y").row(0))
        .isEqualTo("aXcY");
  }

  @Test
  void entryModeCanShiftTheDisplayButNotOnCgramWrites() {
    assertThat(wires.send(0x85, 0x07).type("ab").row(0)).isEqualTo("   ab");
    assertThat(wires.send(0x40).type("\1\1").row(0)).isEqualTo("   ab");
    assertThat(wires.send(0x88, 0x05).type("c").row(0)).isEqualTo("    ab c");
  }

  @Test
  void clearAlsoUndoesShiftAndDecrement() {
    assertThat(wires.type("old").send(0x04, 0x1C, 0x01).type("new").row(0)).isEqualTo("new");
  }

  @Test
  void oneLineModeLeavesTheSecondRowDark() {
    wires.type("top").send(0xC0).type("low").send(0x30);
    assertThat(List.of(wires.row(0), wires.row(1))).containsExactly("top", "");
    assertThat(wires.send(0x18).row(0)).isEqualTo("op");
  }

  @Test
  void undefinedAddressesRunIntoTheNextLine() {
    wires.send(0xA9).type("x").send(0xEA).type("y");
    assertThat(List.of(wires.row(0), wires.row(1))).containsExactly("  y", " x");
  }

  @Test
  void glyphsRepeatAt08AndChangeEveryCellThatShowsThem() {
    wires.type("\1\11").send(0x48).type("\0\12\37\37\37\16\4\0");
    assertThat(wires.module.screen().dots(0, 0)).isEqualTo(Samples.HEART);
    assertThat(wires.module.screen().dots(0, 1)).isEqualTo(Samples.HEART);
  }

  @Test
  void readIsValidAfterAnAddressAShiftOrAnotherRead() {
    wires.type("abcd").send(0x80);
    assertThat(wires.read(1)).isEqualTo('a');
    assertThat(wires.after(100_000).read(1)).isEqualTo('b');
    assertThat(wires.after(100_000).send(0x14).read(1)).isEqualTo('d');
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void readAfterAWriteIsStale() {
    assertThat(wires.type("ab").send(0x80).type("X").read(1)).isNotEqualTo('b');
    assertThat(wires.faults()).containsExactly("STALE_READ 0/0");
  }

  @Test
  void displayOffHidesTheTextAndTheCursorButKeepsTheRam() {
    Screen screen = wires.type("kept").send(0x0B).module.screen();
    assertThat(screen.rows().get(0)).isBlank();
    assertThat(screen.cursors()).isEmpty();
    assertThat(screen.rowsInRam().get(0)).startsWith("kept");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x01, 0x02})
  void readAfterClearOrHomeIsStale(int instruction) {
    wires.type("a").send(instruction).read(1);
    assertThat(wires.faults()).containsExactly("STALE_READ 0/0");
  }

  @Test
  void homeZeroesTheCounterAndKeepsTheText() {
    assertThat(wires.type("abc").send(0x02).type("X").row(0)).isEqualTo("Xbc");
  }

  @Test
  void cursorIsNotOnTheGlassWhileTheCounterIsInCgram() {
    assertThat(wires.send(0x0E).module.screen().cursors()).hasSize(1);
    assertThat(wires.send(0x40).module.screen().cursors()).isEmpty();
  }

  @Test
  void pinsThatItLacksAreIgnored() {
    wires.set(Signal.RESET, 0).set(Signal.E2, 1).set(Signal.E2, 0);
    assertThat(wires.type("a").row(0)).isEqualTo("a");
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void powerCutBlanksItAndLeavesNoiseInTheGlyphs() {
    wires.send(0x40).type("\0".repeat(8)).send(0x80).type("\0").powerOff();
    assertThat(wires.module.screen().isVisible()).isFalse();
    wires.powerOn();
    Screen screen = wires.after(50_000_000).send(0x0C).type("\0").module.screen();
    assertThat(screen.dots(0, 0)).isNotEqualTo(Glyph.ofRows(new int[8]));
  }
}
