package dev.lcd4j.mock.internal.chips.backlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.I2cWires;
import org.junit.jupiter.api.Test;

class Sgm31323ModelTest {
  private final I2cWires wires = new I2cWires(Model.GROVE_RGB.withLight(Light.GROVE_V5), 0x30);

  @Test
  void redGreenAndBlueAreAtSixSevenAndEight() {
    wires.send("00 07").afterMicros(200).send("04 15", "06 11", "07 22", "08 33");
    assertThat(wires.light()).isEqualTo("172E44");
    assertThat(wires.faults()).isEmpty();
    assertThat(wires.send("00 07").light()).isEqualTo("000000");
  }

  @Test
  void currentOfZeroGlowsUntilItsChannelIsOff() {
    assertThat(wires.send("04 15").light()).isEqualTo("010101");
    assertThat(wires.send("04 04").light()).isEqualTo("000100");
  }

  @Test
  void writeDuringTheResetIsLost() {
    assertThat(wires.send("00 07", "04 15").light()).isEqualTo("000000");
    assertThat(wires.faults()).containsExactly("WRITE_WHILE_BUSY 200000");
  }

  @Test
  void takesOneValueInATransfer() {
    assertThat(wires.send("04 15", "06 11 22").light()).isEqualTo("170101");
    assertThat(wires.faults()).containsExactly("FORBIDDEN 0");
  }
}
