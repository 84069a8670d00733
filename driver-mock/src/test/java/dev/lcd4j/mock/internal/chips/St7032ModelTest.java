package dev.lcd4j.mock.internal.chips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Supply;
import dev.lcd4j.mock.I2cWires;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import dev.lcd4j.mock.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class St7032ModelTest {
  private static I2cWires powered(Supply supply) {
    MockBusBuilder builder = MockBus.builder(Model.AQM1602.withSupply(supply));
    return new I2cWires(builder.oscillatorKilohertz(380)).afterMicros(40_000);
  }

  private static I2cWires started(Supply supply, String drive) {
    return powered(supply)
        .instruct("38 39 14 " + drive)
        .afterMicros(200_000)
        .instruct("38 0C 01 06");
  }

  private static I2cWires started() {
    return started(Supply.THREE_VOLTS, "70 56 6C");
  }

  @ParameterizedTest
  @CsvSource({"THREE_VOLTS, 70 56 6C, 32", "THREE_VOLTS, 78 56 6C, 40", "FIVE_VOLTS, 79 50 6C, 9"})
  void startsAsItsMakersDo(Supply supply, String drive, int contrast) {
    I2cWires wires = started(supply, drive).send("40 48", "40 69");
    assertThat(wires.row(0)).isEqualTo("Hi");
    assertThat(wires.bus.screen().contrast()).hasValue(contrast);
    assertThat(wires.faults()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"70 56 64, no follower", "79 50 6C, no booster", "70 56 68, a ratio of one"})
  void glassIsBlankWithoutItsVoltage(String drive, String lack) {
    I2cWires wires = started(Supply.THREE_VOLTS, drive).send("40 48");
    assertThat(wires.bus.screen().isVisible()).as(lack).isFalse();
    assertThat(wires.bus.screen().rowsInRam().get(0)).startsWith("H ");
  }

  @Test
  void boosterOnFiveVoltsIsAFault() {
    assertThat(started(Supply.FIVE_VOLTS, "70 56 6C").faults()).containsExactly("OVERVOLTAGE 0");
  }

  @Test
  void followerNeeds200Milliseconds() {
    I2cWires wires = powered(Supply.THREE_VOLTS).instruct("39 6C").afterMicros(196_000);
    assertThat(wires.instruct("38").faults()).containsExactly("START_UP 200000000");
  }

  @ParameterizedTest
  @CsvSource({"40 61 62, 26300", "00 06 0C, 26300", "00 01 0C, 1080000", "00 02 0C, 1080000"})
  void byteThatFollowsAtOnceAt400KilohertzIsLost(String transfer, int nanos) {
    assertThat(started().send(transfer).faults()).containsExactly("WRITE_WHILE_BUSY " + nanos);
  }

  @Test
  void extendedInstructionsHideTheGlyphsAddressAndTheShift() {
    I2cWires wires = started().send("40 61").instruct("39 18 40").send("40 1F").instruct("38");
    assertThat(wires.row(0)).isEqualTo("a");
    assertThat(Samples.meanings(wires.bus))
        .containsSubsequence("bias and oscillator", "icon address", "icons")
        .doesNotContain("CGRAM", "display shift");
  }

  @Test
  void twoTallLinesAndTheSecondEightGlyphCodesAreForbidden() {
    assertThat(started().instruct("3C").faults()).containsExactly("FORBIDDEN 0");
    assertThat(started().send("40 07", "40 08").faults()).containsExactly("FORBIDDEN 0");
  }

  @Test
  void cannotBeRead() {
    assertThatThrownBy(started()::read).hasMessageContaining("Nothing acknowledges at 0x3E");
  }
}
