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
import dev.lcd4j.controller.Hd44780;
import dev.lcd4j.controller.Hd66717;
import dev.lcd4j.controller.Power;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  private long between(String first, String second) {
    return gpio.lastAt.get(second) - gpio.lastAt.get(first);
  }

  @Test
  void moduleGetsTimeToLetGoBeforeThePiDrives() {
    Bus bus = opened(wiring.busyFlag());
    assertThat(between("claim E low", "claim RW low")).isEqualTo(1000);
    assertThat(between("claim RW low", "claim D4 low")).isEqualTo(1000);
    bus.readStatus();
    bus.flush();
    assertThat(between("RW low", "D4 out")).isEqualTo(140);
  }

  @Test
  void restartSetsEveryLineAndKeepsTheCycleOfAPulseThatWasCutShort() {
    Bus bus = opened(wiring);
    bus.restart();
    assertThat(gpio.calls)
        .containsExactly("E low", "RS low", "RW low", "D4 out", "D5 out", "D6 out", "D7 out");
    long lowered = gpio.lastAt.get("E low");
    bus.writeOnePulse(0x30, Duration.ZERO);
    assertThat(gpio.lastAt.get("E high") - lowered).isEqualTo(1000);
  }

  @Test
  void controllerStartsByIdlingTheBus() {
    GpioWiring eight = wiring.data(5, 6, 13, 19, 23, 17, 18, 22);
    new Hd44780(opened(eight), 10).start(Hd44780.Format.TWO_LINES);
    assertThat(gpio.calls).startsWith("E low", "RS low", "RW low");
    new Hd66717(opened(eight), 2000).resynchronise(Power.AWAKE);
    assertThat(gpio.calls).startsWith("E low", "RS low", "RW low");
  }

  @ParameterizedTest
  @ValueSource(strings = {"D6 in", "D6 out"})
  void readAfterAFailedTurnStillLetsGoOfEveryDataLineFirst(String failing) {
    Bus bus = opened(wiring.busyFlag());
    gpio.failingCall = failing;
    assertThatThrownBy(
            () -> {
              bus.readStatus();
              bus.write(Register.DATA, 0, Duration.ZERO);
            })
        .hasMessage(failing + " failed");
    gpio.failingCall = "";
    gpio.calls.clear();
    bus.readStatus();
    assertThat(gpio.calls).containsSubsequence("D4 in", "D5 in", "D6 in", "D7 in", "RW high");
  }
}
