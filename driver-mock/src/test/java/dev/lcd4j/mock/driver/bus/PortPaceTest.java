package dev.lcd4j.mock.driver.bus;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.SimulatedModule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports that are much quicker or slower than the driver assumed. */
class PortPaceTest {
  private static final Model MODEL = Model.PLAIN_20X4;

  /** Eight outputs that cannot be read, and the clock that they run on. */
  private static final class ShiftRegister implements I2cPort, Clock {
    final SimulatedModule module = new SimulatedModule(MODEL, 190);
    private final long byteTime;
    private long now;
    private int last;

    ShiftRegister(long byteTime) {
      this.byteTime = byteTime;
    }

    @Override
    public void write(byte[] bytes, int length) {
      for (int i = 0; i < length; i++) {
        now += byteTime;
        last = bytes[i] & 0xFF;
        BackpackLayout.YWROBOT.bits().forEach(this::drive);
      }
    }

    private void drive(Signal signal, int bit) {
      module.drive(now, signal, (last >> bit & 1) == 1 ? Level.HIGH : Level.LOW);
    }

    @Override
    public int read() {
      return last;
    }

    @Override
    public long now() {
      return now;
    }

    @Override
    public void waitUntil(long deadline) {
      now = Math.max(now, deadline);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 2000, 9000, 19_000, 20_500, 22_500})
  void quickPortIsTimedByTheDriver(int nanosPerByte) {
    ShiftRegister port = new ShiftRegister(nanosPerByte);
    try (Display lcd = Display.open(MODEL, Wiring.backpack(port).toBus(port))) {
      int faultsWhileFindingOut = port.module.faults().size();
      for (int seed = 0; seed < 3; seed++) {
        lcd.show(Samples.fill(MODEL, seed));
        assertThat(port.module.screen().rows()).containsExactly(Samples.fill(MODEL, seed));
      }
      assertThat(port.module.faults()).hasSize(faultsWhileFindingOut);
    }
  }

  @ParameterizedTest
  @CsvSource({"ywrobot, 4", "ywrobot, 1", "mcp23008, 4", "adafruit-plate, 2"})
  void slowBusGetsTransfersThatTheKernelDoesNotTimeOut(String layout, int kilohertz) {
    MockBus bus = MockBus.builder(MODEL).backpack(BackpackLayout.of(layout)).build();
    bus.inject().i2cRunsAt(kilohertz);
    Display lcd = Display.open(MODEL, bus);
    lcd.show(Samples.fill(MODEL, 50));
    assertThat(bus).shows(Samples.fill(MODEL, 50)).hasNoFaults();
    assertThat(lcd.repairCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "mcp23008"})
  void busThatSlowsDownUnderARunningDisplayStillShowsTheFrame(String layout) {
    MockBus bus = MockBus.builder(MODEL).backpack(BackpackLayout.of(layout)).build();
    Display lcd = Display.open(MODEL, bus);
    bus.inject().i2cRunsAt(4);
    lcd.show(Samples.fill(MODEL, 50));
    assertThat(bus).shows(Samples.fill(MODEL, 50));
  }
}
