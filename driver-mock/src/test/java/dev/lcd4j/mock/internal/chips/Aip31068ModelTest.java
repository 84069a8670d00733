package dev.lcd4j.mock.internal.chips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.mock.I2cWires;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Aip31068ModelTest {
  private static I2cWires started(int i2cKilohertz, int oscillator) {
    MockBusBuilder builder = MockBus.builder(Model.GROVE).i2cKilohertz(i2cKilohertz);
    I2cWires wires = new I2cWires(builder.oscillatorKilohertz(oscillator));
    return wires.afterMicros(15_000).instruct("28 0C 01 06");
  }

  @Test
  void textCanBeStreamedAt100Kilohertz() {
    I2cWires wires = started(100, 190).send("80 C2 40 48 69 21");
    assertThat(wires.row(1)).isEqualTo("  Hi!");
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void streamAt400KilohertzIsAcknowledgedAndHalfLost() {
    I2cWires wires = started(400, 270).send("40 61 62 63 64");
    assertThat(wires.row(0)).isEqualTo("ac");
    assertThat(wires.faults()).containsExactly("WRITE_WHILE_BUSY 43000", "WRITE_WHILE_BUSY 43000");
  }

  @ParameterizedTest
  @CsvSource({"270, 06, 39000", "270, 01, 1530000", "270, 02, 1530000", "190, 01, 2174210"})
  void instructionTakesItsTime(int oscillator, String instruction, int nanos) {
    I2cWires wires = started(400, oscillator).send("00" + instruction + "0C");
    assertThat(wires.faults()).containsExactly("WRITE_WHILE_BUSY " + nanos);
  }

  @Test
  void takesNothingForFifteenMillisecondsAfterThePower() {
    I2cWires wires = new I2cWires(MockBus.builder(Model.GROVE)).afterMicros(14_900).instruct("0C");
    assertThat(wires.faults()).containsExactly("WRITE_WHILE_BUSY 15000000");
    assertThat(wires.bus.screen().isVisible()).isFalse();
  }

  @Test
  void startUpOfAnSt7032OnlyMovesTheAddress() {
    I2cWires wires = started(100, 190).instruct("38 39 14 70 56 6C 38 0C 01 06").send("40 6F 6B");
    assertThat(wires.row(0)).isEqualTo("ok");
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void readHangsTheBusUntilThePowerIsCut() {
    I2cWires wires = started(100, 270);
    assertThatThrownBy(wires::read).hasMessageContaining("timed out");
    assertThatThrownBy(() -> wires.send("00 0C")).hasMessageContaining("timed out");
    assertThat(wires.faults()).containsExactly("I2C_HUNG 0");
    wires.bus.inject().powerCut();
    assertThat(wires.instruct("0C").bus.screen().isVisible()).isTrue();
  }
}
