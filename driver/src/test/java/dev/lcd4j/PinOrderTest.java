package dev.lcd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Timing;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The orders that keep a 5 V module and the Pi from driving a line together. */
class PinOrderTest {
  private final RecordingGpio gpio = new RecordingGpio();
  private final GpioWiring wiring =
      Wiring.gpio().data(23, 17, 18, 22).rs(25).rw(27).enable(24).through(gpio);

  private Bus opened(GpioWiring chosen) {
    Bus bus = chosen.toBus(gpio);
    bus.open(Timing.SLOW, true);
    gpio.calls.clear();
    return bus;
  }

  @Test
  void enablesAreClaimedFirstThenReadWriteAndTheDataLinesLast() {
    wiring
        .enable2(16)
        .reset(26)
        .backlight(12, Polarity.ACTIVE_LOW)
        .toBus(gpio)
        .open(Timing.SLOW, false);
    assertThat(gpio.calls)
        .containsExactly(
            "claim E low",
            "claim E2 low",
            "claim RW low",
            "claim RS low",
            "claim RESET high",
            "claim BACKLIGHT high",
            "claim D4 low",
            "claim D5 low",
            "claim D6 low",
            "claim D7 low");
  }

  @Test
  void dataLinesTurnInBeforeReadWriteRisesAndOutAfterItFalls() {
    Bus bus = opened(wiring.busyFlag());
    bus.readStatus();
    bus.flush();
    assertThat(gpio.calls)
        .containsExactly(
            "D4 in", "D5 in", "D6 in", "D7 in", "RW high", "E high", "E low", "E high", "E low",
            "RW low", "D4 out", "D5 out", "D6 out", "D7 out");
  }

  @Test
  void readWriteNeverRisesUnlessTheBusyFlagWasAskedFor() {
    Bus bus = wiring.toBus(gpio);
    try (Display lcd = Display.open(Model.LM4145, bus)) {
      lcd.show("Łódź");
      lcd.repair();
      assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(bus::readStatus);
      assertThatExceptionOfType(UnsupportedOperationException.class)
          .isThrownBy(() -> bus.readData(Duration.ZERO));
    }
    assertThat(gpio.calls).contains("E high").doesNotContain("RW high", "D7 in");
  }

  @Test
  void closeInTheMiddleOfReadingLeavesReadWriteLow() {
    Bus bus = opened(wiring.busyFlag());
    bus.readStatus();
    gpio.calls.clear();
    bus.close();
    assertThat(gpio.calls)
        .containsExactly(
            "E low", "RW low", "free D7", "free D6", "free D5", "free D4", "free RS", "free RW",
            "free E");
  }

  @Test
  void closeWaitsOutTheLastWrite() {
    Bus bus = opened(wiring);
    bus.write(Register.INSTRUCTION, 0x01, Duration.ofMillis(2));
    long written = gpio.now();
    bus.close();
    assertThat(gpio.now() - written).isEqualTo(2_000_000);
  }

  @Test
  void failedClaimFreesThePinsBeforeIt() {
    gpio.failingCall = "claim D5 low";
    assertThatThrownBy(() -> opened(wiring)).hasMessage("claim D5 low failed");
    assertThat(gpio.calls).endsWith("claim D4 low", "free D4", "free RS", "free RW", "free E");
  }

  @Test
  void pinThatWillNotCloseDoesNotKeepTheOthers() {
    Bus bus = opened(wiring);
    gpio.failingCall = "free D6";
    assertThatThrownBy(bus::close).hasMessage("free D6 failed");
    assertThat(gpio.calls)
        .containsExactly("free D7", "free D5", "free D4", "free RS", "free RW", "free E");
  }

  @Test
  void busIsOpenedOnceAndUsedOnlyWhileOpen() {
    Bus bus = opened(wiring);
    assertThatIllegalStateException().isThrownBy(() -> bus.open(Timing.SLOW, true));
    assertThatIllegalArgumentException().isThrownBy(() -> bus.select(1));
    bus.close();
    assertThatIllegalStateException().isThrownBy(() -> bus.write(Register.DATA, 0, Duration.ZERO));
  }
}
