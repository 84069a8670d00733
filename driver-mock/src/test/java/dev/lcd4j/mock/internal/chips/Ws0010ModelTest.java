package dev.lcd4j.mock.internal.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Rom;
import dev.lcd4j.mock.Wires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ws0010ModelTest {
  private static final int[] RESYNC = {0, 0, 0, 0, 0, 2, 2, 8};

  private final Wires wires = new Wires(Model.WEH001602, 250).after(400_000_000);

  private Wires nibbles(int... nibbles) {
    for (int nibble : nibbles) {
      wires.pulse(0, nibble << 4).after(10_000_000);
    }
    wires.fourBit = true;
    return wires;
  }

  private Wires start(int... nibbles) {
    return nibbles(nibbles).send(0x08, 0x17, 0x01, 0x06, 0x80, 0x0C);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x0, 0x1, 0x2, 0x3, 0x4, 0x8, 0xF})
  void fiveZerosResynchroniseItFromHalfAByte(int half) {
    start(RESYNC).type("old");
    nibbles(half);
    assertThat(start(RESYNC).type("new").row(0)).isEqualTo("new");
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void startUpOfAnHd44780WorksFromColdButNotOnARestart() {
    assertThat(start(3, 3, 3, 2, 2, 8).type("cold").row(0)).isEqualTo("cold");
    nibbles(4);
    assertThat(start(3, 3, 3, 2, 2, 8).type("warm").row(0)).isNotEqualTo("warm");
  }

  @Test
  void fiveZerosOfDataAlsoPutItOutOfStep() {
    start(RESYNC).type("a");
    wires.pulse(1, 0x10).pulse(1, 0).after(1_000_000).type("\0\0b");
    assertThat(wires.row(0)).doesNotContain("b");
  }

  @Test
  void powersUpDarkAndWritingLeftwards() {
    nibbles(RESYNC).send(0x0C, 0x81).type("ab");
    assertThat(wires.module.screen().isVisible()).isFalse();
    assertThat(wires.send(0x17).row(0)).isEqualTo("ba");
  }

  @Test
  void graphicsModeAndPowerOffShowNoTextAndOutliveAResync() {
    start(RESYNC).type("text");
    assertThat(wires.send(0x1F).row(0)).isEmpty();
    assertThat(nibbles(RESYNC).row(0)).isEmpty();
    assertThat(wires.send(0x13).row(0)).isEmpty();
    assertThat(wires.module.screen().power()).isEqualTo(Power.SLEEP);
    assertThat(wires.send(0x17).row(0)).isEqualTo("text");
  }

  @ParameterizedTest
  @CsvSource({"8, A00", "9, WS0010_WESTERN", "10, WS0010_CYRILLIC", "11, WESTERN_0B"})
  void onlyTheFirstFunctionSetChoosesTheFontTable(int nibble, Rom rom) {
    start(0, 0, 0, 0, 0, 2, 2, nibble).send(0x20 | (nibble ^ 1));
    assertThat(wires.module.screen().model().rom()).isEqualTo(rom);
  }

  @Test
  void lineHas64Cells() {
    assertThat(start(RESYNC).send(0x80 | 0x27).type("ab").row(1)).isEmpty();
    assertThat(wires.send(0x80 | 0x3F).type("cd").row(1)).isEqualTo("d");
  }

  @Test
  void shiftMustEndInTwoZeros() {
    assertThat(start(RESYNC).send(0x14, 0x15).faults()).containsExactly("FORBIDDEN 0/0");
  }

  @Test
  void clearTakesOverSixMilliseconds() {
    start(RESYNC).write(0, 0x01).after(6_000_000).type("ab");
    assertThat(wires.row(0)).isEqualTo("b");
    assertThat(wires.faults()).containsExactly("WRITE_WHILE_BUSY 6003000/6200000");
  }

  @Test
  void takesNothingForHalfASecondAfterThePower() {
    assertThat(new Wires(Model.WEH001602, 250).send(0x38).faults())
        .containsExactly("WRITE_WHILE_BUSY 100003000/500000000");
  }
}
