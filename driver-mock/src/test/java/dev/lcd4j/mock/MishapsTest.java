package dev.lcd4j.mock;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MishapsTest {
  private static final Model MODEL = Model.PLAIN_16X2;

  private static I2cWires backpack() {
    return new I2cWires(Mode.BACKPACK.builder(MODEL).i2cKilohertz(100)).afterMicros(50_000);
  }

  @Test
  void outageEndsATransferAndTheExpanderIsBackBeforeTheController() {
    I2cWires wires = backpack().send("FB 08");
    wires.bus.inject().outage(Duration.ofNanos(300_000), Duration.ofMillis(10));
    assertThatThrownBy(() -> wires.send("08 08 08 08"))
        .hasMessageContaining("Nothing acknowledges");
    assertThatThrownBy(() -> wires.afterMicros(9000).send("08")).isInstanceOf(LcdException.class);
    wires.afterMicros(1000).send("FB 38 3C 38");
    assertThat(wires.faults()).containsExactly("WRITE_WHILE_BUSY 40000000");
    assertThat(wires.afterMicros(40_000).send("3C 38").faults()).hasSize(1);
  }

  @Test
  void outageBetweenTwoTransfersFailsNeitherButResetsEverything() {
    MockBus bus = I2cMode.OWN_100.bus(Model.GROVE_RGB);
    Display.open(Model.GROVE_RGB, bus).show("gone");
    bus.inject().outage(Duration.ofSeconds(1), Duration.ofSeconds(1));
    bus.advance(Duration.ofMillis(999));
    assertThat(bus).shows("gone");
    bus.advance(Duration.ofSeconds(2));
    bus.i2cPort().write(new byte[0], 0);
    assertThat(bus).shows();
    assertThat(bus.backlightColour()).isEqualTo(Colour.BLACK);
  }

  @Test
  void backpackOutlastsItsModuleButNotBeingUnplugged() {
    I2cWires wires = backpack();
    wires.bus.inject().absentModule();
    wires.send("08").bus.inject().mendAll();
    assertThat(wires.read() & 0x07).isZero();
    wires.bus.inject().unplugged();
    assertThatThrownBy(() -> wires.send("08")).hasMessageContaining("0x27");
    wires.bus.inject().mendAll();
    assertThat(wires.read() & 0x07).isEqualTo(0x07);
  }

  @Test
  void backpacksLightReadsLowEvenWhenItIsOn() {
    I2cWires wires = backpack().send("FB 08");
    assertThat(wires.light()).isEqualTo("FFFFFF");
    assertThat(wires.read()).isZero();
  }

  @Test
  void transferOfOverASecondTimesOut() {
    I2cWires wires = backpack().send("FB");
    wires.bus.inject().i2cRunsAt(4);
    wires.send("08".repeat(443)); // With the address, 3,996 clocks.
    assertThatThrownBy(() -> wires.send("08".repeat(444))).hasMessageContaining("timed out");
  }

  @Test
  void portGivesUpInTheMiddleOfATransferAndForAsLongAsTheThreadIsInterrupted() {
    I2cWires wires = backpack().send("FB 08");
    wires.bus.inject().interrupt(1);
    try {
      assertThatThrownBy(() -> wires.send("3C 38")).hasCauseInstanceOf(InterruptedException.class);
      assertThatThrownBy(wires::read).hasCauseInstanceOf(InterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(wires.read()).isEqualTo(0x34); // E is still high.
  }

  @Test
  void anyStateReachesTheOledsGraphicsModeAndIsNoFaultOfTheTests() {
    Set<String> meanings = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      MockBus bus = Mode.EIGHT_BIT.bus(Model.WEH001602);
      bus.open(Model.WEH001602.timing(), true);
      bus.inject().anyState(seed);
      assertThat(bus.faults()).isEmpty();
      assertThat(bus.transfers()).isEmpty();
      for (int pulse = 0; pulse < 3; pulse++) {
        bus.write(Register.DATA, 'a', Duration.ofMillis(10));
      }
      meanings.addAll(Samples.meanings(bus));
    }
    assertThat(meanings).contains("graphics", "DDRAM", "CGRAM");
  }

  @Test
  void mishapThatCannotHappenIsRefused() {
    Mishaps onPins = MockBus.of(MODEL).inject();
    assertThatThrownBy(() -> onPins.i2cRunsAt(100)).hasMessageContaining("no I²C bus");
    assertThatThrownBy(() -> onPins.outage(Duration.ofSeconds(-1), Duration.ZERO))
        .hasMessageContaining("from 0 to a year");
    Mishaps onI2c = MockBus.of(Model.GROVE).inject();
    assertThatThrownBy(() -> onI2c.stuckLow(Signal.E)).hasMessageContaining("I²C of its own");
    assertThatThrownBy(() -> onI2c.i2cRunsAt(0)).hasMessageContaining("Give 1 to 1000");
  }
}
