package dev.lcd4j.mock.internal.chips.backlight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.I2cWires;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Sn3193ModelTest {
  private static final List<String> LIGHTING = List.of("00 20", "1D 01", "04 80", "07 00");

  private final I2cWires wires = new I2cWires(Model.GROVE.withLight(Light.WAVESHARE_MONO), 0x6B);

  @Test
  void brightnessWaitsForTheUpdateRegister() {
    LIGHTING.forEach(wires::send);
    assertThat(wires.send("04 20").light()).isEqualTo("808080");
    assertThat(wires.send("07 00").light()).isEqualTo("202020");
    assertThat(wires.send("2F 00").light()).isEqualTo("000000");
    assertThat(wires.faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"00 20", "1D 01", "04 80", "07 00"})
  void staysDarkIfAStepIsLeftOut(String missing) {
    LIGHTING.stream().filter(step -> !step.equals(missing)).forEach(wires::send);
    assertThat(wires.light()).isEqualTo("000000");
  }

  @Test
  void cannotBeRead() {
    assertThatThrownBy(wires::read).hasMessageContaining("Nothing acknowledges at 0x6B");
  }
}
