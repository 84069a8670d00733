package dev.lcd4j.mock.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.mock.I2cWires;
import dev.lcd4j.mock.MockBus;
import org.junit.jupiter.api.Test;

class ControlBytesTest {
  private final I2cWires wires =
      new I2cWires(MockBus.builder(Model.GROVE).i2cKilohertz(100))
          .afterMicros(15_000)
          .instruct("38 0C");

  @Test
  void withCoSetEachByteHasItsOwnControlByte() {
    assertThat(wires.send("C0 61 80 85 C0 62").row(0)).isEqualTo("a    b");
  }

  @Test
  void withCoClearALaterControlByteIsText() {
    assertThat(wires.send("40 61 40 62").row(0)).isEqualTo("a@b");
    assertThat(wires.send("40 63").row(0)).isEqualTo("a@bc");
  }

  @Test
  void otherBitsOfAControlByteMustBeZero() {
    assertThat(wires.send("41 61").faults()).containsExactly("FORBIDDEN 0");
  }

  @Test
  void busOver400KilohertzIsNotFollowed() {
    wires.bus.inject().i2cRunsAt(500);
    assertThatThrownBy(() -> wires.send("40 61")).hasMessageContaining("Nothing acknowledges");
    assertThat(wires.faults()).containsExactly("I2C_CLOCK 2500");
  }
}
