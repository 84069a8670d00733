package dev.lcd4j.mock.driver.bus;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.internal.circuit.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackpackTest {
  /** A port that powers up high and records what it is sent. */
  private static final class Recorder implements I2cPort {
    final List<Integer> sent = new ArrayList<>();
    int found = 0xFF;

    @Override
    public void write(byte[] bytes, int length) {
      IntStream.range(0, length).forEach(i -> sent.add(bytes[i] & 0xFF));
    }

    @Override
    public int read() {
      return sent.isEmpty() ? found : sent.get(sent.size() - 1);
    }
  }

  private final Recorder port = new Recorder();

  private Bus open(BackpackLayout layout) {
    Bus bus = Wiring.backpack(port).layout(layout).toBus(new VirtualClock());
    bus.open(Timing.CAUTIOUS, true);
    return bus;
  }

  @ParameterizedTest
  @CsvSource({
    "ywrobot, FB 59 A9 F8 F8 F9 4D 49 1D 19",
    "lcm1602, F3 51 A1 F0 F0 F1 45 41 15 11",
    "mjkdz,   6F 45 4A 0F 0F 4F 54 44 51 41",
    "lcdxio,  3F 15 1A 0F 0F 1F 54 14 51 11"
  })
  void lowersEFirstThenChecksTheChipThenSettlesRsThenSendsBothNibbles(String layout, String bytes) {
    Bus bus = open(BackpackLayout.of(layout));
    bus.write(Register.DATA, 'A', Duration.ZERO);
    bus.flush();
    assertThat(port.sent).map("%02X"::formatted).containsExactly(bytes.split(" "));
  }

  @Test
  void rwThatIsLowIsNeverRaised() {
    port.found = 0x4D;
    open(BackpackLayout.YWROBOT);
    assertThat(port.sent).containsExactly(0x49, 0x59, 0xA9, 0x48, 0x48);
  }

  @ParameterizedTest
  @CsvSource({
    "ywrobot, 100",
    "lcm1602, 400",
    "mjkdz, 100",
    "mjkdz, 400",
    "lcdxio, 400",
    "'rs=7,en=6,d4=3,d5=2,d6=1,d7=0', 1000"
  })
  void timingHoldsInEachLayoutAndAtEachSpeed(String layout, int kilohertz) {
    MockBus bus =
        MockBus.builder(Model.PLAIN_40X2)
            .backpack(BackpackLayout.of(layout))
            .i2cKilohertz(kilohertz)
            .build();
    Display lcd = Display.open(Model.PLAIN_40X2, bus);
    lcd.clear();
    lcd.show("ąćęłńśźż" + "x".repeat(32), "y".repeat(40));
    lcd.repair();
    assertThat(bus).shows("ąćęłńśźż" + "x".repeat(32), "y".repeat(40)).hasNoFaults();
  }

  @Test
  void whatABackpackCannotDoIsSaid() {
    Bus bus = open(BackpackLayout.of("rs=0,en=2,d4=4,d5=5,d6=6,d7=7"));
    assertThatThrownBy(() -> bus.readData(Duration.ZERO)).hasMessageContaining("write-only");
    assertThatThrownBy(() -> bus.setBacklight(true)).hasMessageContaining("no backlight");
    assertThatThrownBy(() -> bus.select(1)).hasMessageContaining("no controller 1");
    assertThatThrownBy(() -> bus.open(Timing.SLOW, true)).hasMessageContaining("already open");
    bus.close();
    assertThatThrownBy(() -> bus.write(Register.DATA, 0, Duration.ZERO))
        .hasMessageContaining("not open");
  }

  @Test
  void longWaitLeavesTheI2cBusToOthersAndOnlyAnOpenBusIsUsed() {
    MockBus bus = Mode.BACKPACK.bus(Model.PLAIN_16X2);
    assertThatIllegalStateException().isThrownBy(bus::restart);
    assertThatIllegalStateException().isThrownBy(() -> bus.setBacklight(true));
    bus.open(Timing.CAUTIOUS, true);
    bus.clearTraffic();
    bus.write(Register.INSTRUCTION, 0x01, Duration.ofMillis(2));
    bus.write(Register.INSTRUCTION, 0x02, Duration.ZERO);
    bus.flush();
    assertThat(List.of(bus.traffic().i2cWrites(), bus.traffic().i2cBytes()))
        .containsExactly(2L, 8L);
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(() -> bus.readData(Duration.ZERO));
  }

  // Its registers lie elsewhere, so the backpack's would make its buttons' pins outputs.
  @Test
  void plateIsNotTakenForAdafruitsBackpack() {
    Model model = Model.PLAIN_16X2;
    for (int state = 0; state < 20; state++) {
      MockBus plate = MockBus.builder(model).backpack(BackpackLayout.ADAFRUIT_PLATE).build();
      if (state > 0) {
        plate.inject().anyState(state);
      }
      Bus wrong =
          Wiring.backpack(plate.i2cPort()).layout(BackpackLayout.MCP23008).toBus(plate.clock());
      assertThatExceptionOfType(LcdException.class)
          .isThrownBy(() -> Display.open(model, wrong))
          .withMessageContaining("does not answer as an MCP23008");
    }
  }
}
