package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.Traffic;
import dev.lcd4j.mock.Transfer;
import dev.lcd4j.mock.internal.circuit.VirtualClock;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Counts are exact in virtual time, so they hold the driver's speed where a timed test could not.
 */
class TrafficTest {
  private static final Model MODEL = Model.LM4145;

  private static Traffic secondFrame(MockBus bus, String... rows) {
    Display lcd = Display.open(MODEL, bus);
    lcd.show(Samples.fill(MODEL, 0));
    bus.clearTraffic();
    lcd.show(rows);
    assertThat(bus).shows(rows).hasNoFaults();
    return bus.traffic();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void sameFrameIsNoWriteAndOneCellIsTwo(Mode mode) {
    assertThat(secondFrame(mode.bus(MODEL), Samples.fill(MODEL, 0)).writes()).isZero();
    for (int row = 0; row < 4; row++) {
      String[] rows = Samples.fill(MODEL, 0);
      rows[row] = rows[row].substring(0, 19) + "!";
      assertThat(secondFrame(mode.bus(MODEL), rows).writes()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FOUR_BIT, 80",
    "EIGHT_BIT, 80",
    "BACKPACK, 80",
    "FOUR_BIT_BUSY, 82",
    "EIGHT_BIT_BUSY, 82"
  })
  void wholeFrameGoesInAddressOrder(Mode mode, int writes) {
    assertThat(secondFrame(mode.bus(MODEL), Samples.fill(MODEL, 1)).writes()).isEqualTo(writes);
  }

  @Test
  void pinThatHasItsLevelIsSkipped() {
    String row = "\"".repeat(20); // 0x22, so both nibbles are the same.
    Traffic traffic = secondFrame(MockBus.of(MODEL), row, row, row, row);
    // Four edges of E for each byte; three lines change from the last frame's final nibble, 9.
    assertThat(traffic.pinCalls()).isEqualTo(80 * 4 + 3);
  }

  @ParameterizedTest
  @CsvSource({"400, 478", "100, 320"})
  void backpackSendsAFrameInOneTransfer(int kilohertz, int bytes) {
    Traffic traffic =
        secondFrame(
            Mode.BACKPACK.builder(MODEL).i2cKilohertz(kilohertz).build(), Samples.fill(MODEL, 1));
    assertThat(traffic.i2cWrites()).isEqualTo(1);
    assertThat(traffic.i2cBytes()).isEqualTo(bytes);
  }

  @Test
  void backpackFrameWithEightNewGlyphsIsStillOneTransfer() {
    String[] rows = Samples.fill(MODEL, 1);
    rows[1] = "ąćęłńśźż" + rows[1].substring(8);
    assertThat(secondFrame(Mode.BACKPACK.bus(MODEL), rows).i2cWrites()).isEqualTo(1);
  }

  @Test
  void nextByteIsSetUpWhileTheControllerIsBusy() {
    MockBus bus = MockBus.of(MODEL);
    secondFrame(bus, Samples.fill(MODEL, 1));
    List<Transfer> log = bus.transfers();
    // Ten cycles at 190 kHz, one enable cycle and one pulse.
    assertThat(log.get(5).time().minus(log.get(4).time()))
        .isEqualTo(Duration.ofNanos(52_632 + 1000 + 450));
  }

  @Test
  void busyFlagFollowsAFastController() {
    MockBus bus = Mode.FOUR_BIT_BUSY.builder(MODEL).oscillatorKilohertz(400).build();
    secondFrame(bus, Samples.fill(MODEL, 1));
    List<Transfer> log = bus.transfers();
    assertThat(log.get(5).time().minus(log.get(4).time()))
        .isBetween(Duration.ofNanos(25_000), Duration.ofNanos(31_000));
  }

  @Test
  void nothingIsAllocatedPerByte() {
    Clock clock = new VirtualClock();
    Wiring wiring =
        Wiring.gpio()
            .rs(1)
            .enable(2)
            .data(3, 4, 5, 6)
            .through((number, signal, high) -> level -> {});
    Display lcd = Display.open(MODEL, wiring.toBus(clock));
    String[][] frames = {Samples.fill(MODEL, 0), Samples.fill(MODEL, 1)};
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] least = {Long.MAX_VALUE, Long.MAX_VALUE};
    for (int i = 0; i < 40; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      lcd.show(frames[i / 2 % 2]); // Each twice: all cells change, and then none.
      least[i % 2] = Math.min(least[i % 2], threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least[0] - least[1]).isLessThan(80);
  }

  @Test
  void longBusyPeriodIsPolledOnceAMillisecond() {
    MockBus bus = Mode.EIGHT_BIT_BUSY.builder(MODEL).oscillatorKilohertz(50).build();
    Display lcd = Display.open(MODEL, bus);
    bus.clearTraffic();
    lcd.clear();
    // Clear takes 8.2 ms. Polling at every cycle would take over 8,000 pulses.
    assertThat(bus.traffic().pulses()).isBetween(1000L, 1500L);
  }
}
