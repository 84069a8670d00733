package dev.lcd4j.mock.internal.chips.backlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.I2cWires;
import org.junit.jupiter.api.Test;

class Pca9633ModelTest {
  private final I2cWires wires = new I2cWires(Model.GROVE_RGB.withLight(Light.GROVE_V4), 0x62);

  private I2cWires awake() {
    return wires.send("00 00").afterMicros(500).send("01 00", "08 FF");
  }

  @Test
  void redGreenAndBlueAreAtFourThreeAndTwo() {
    assertThat(awake().send("04 11", "03 22", "02 33").light()).isEqualTo("112233");
    assertThat(wires.faults()).isEmpty();
  }

  @Test
  void startsAsleepAndDarkAlsoAfterAPowerCut() {
    assertThat(wires.send("08 FF", "04 FF").light()).isEqualTo("000000");
    assertThat(wires.send("00 00").light()).isEqualTo("FF0000");
    wires.bus.inject().powerCut();
    assertThat(wires.send("00 00").afterMicros(500).send("04 FF").light()).isEqualTo("000000");
  }

  @Test
  void oscillatorNeedsHalfAMillisecond() {
    assertThat(wires.send("00 00", "04 FF").faults()).containsExactly("START_UP 500000");
  }

  @Test
  void pointerMovesOnlyWhenTheControlByteSaysSo() {
    assertThat(awake().send("02 11 22 33").light()).isEqualTo("000033");
    assertThat(wires.send("82 11 22 33").light()).isEqualTo("332211");
    assertThat(wires.send("A5 00 44").light()).isEqualTo("332244");
  }

  @Test
  void groupRegisterDimsOnlyTheOutputsThatAreInTheGroup() {
    assertThat(awake().send("82 FF FF FF", "06 80").light()).isEqualTo("808080");
    assertThat(wires.send("08 AA").light()).isEqualTo("FFFFFF");
  }

  @Test
  void answersTheAllCallUntilThatIsSwitchedOff() {
    I2cPort all = wires.bus.i2cPort().at(0x70);
    all.write(new byte[] {0x00, 0x00}, 2);
    assertThatThrownBy(() -> all.write(new byte[0], 0)).hasMessageContaining("at 0x70");
  }

  @Test
  void registerThatItLacksIsNotAcknowledged() {
    assertThatThrownBy(() -> wires.send("0D 00")).isInstanceOf(LcdException.class);
  }

  @Test
  void waveshareHasItAt60() {
    Model waveshare = Model.GROVE_RGB.withLight(Light.WAVESHARE_RGB);
    assertThat(new I2cWires(waveshare, 0x60).send("08 10").light()).isEqualTo("FF0000");
    assertThatThrownBy(() -> new I2cWires(waveshare, 0x62).send("")).hasMessageContaining("0x62");
  }
}
