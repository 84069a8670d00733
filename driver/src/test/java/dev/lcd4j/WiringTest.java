package dev.lcd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.lcd4j.bus.Signal;
import org.junit.jupiter.api.Test;

class WiringTest {
  private final RecordingGpio gpio = new RecordingGpio();
  private final GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);

  private void assertRefused(Model model, GpioWiring bad, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(model, bad.through(gpio)))
        .withMessageContaining(words);
    assertThat(gpio.calls).isEmpty();
  }

  @Test
  void wiringThatCannotWorkIsRefusedBeforeAnyPinIsClaimed() {
    Model model = Model.PLAIN_16X2;
    assertRefused(model, wiring.rw(24), "GPIO 24 is used twice, for R/W and E");
    assertRefused(model, wiring.rs(28), "GPIO 28 (RS) is out of range");
    assertRefused(model, wiring.enable(-1), "GPIO -1 (E) is out of range");
    assertRefused(model, Wiring.gpio().rs(25), "no pin for E or the data lines");
    assertRefused(model, wiring.busyFlag(), "needs R/W on a pin");
  }

  @Test
  void wiringForAnotherModuleIsRefusedBeforeAnyPinIsClaimed() {
    assertRefused(Model.WD_C2401P, wiring, "8-bit only");
    assertRefused(Model.PLAIN_40X4, wiring, "two controllers");
    assertRefused(Model.LM4145, wiring.enable2(16), "one controller");
    assertRefused(Model.LM4145, wiring.reset(26), "no /RESET");
  }

  @Test
  void dataTakesFourOrEightPinsAndTheLastCallCounts() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wiring.data(1, 2, 3))
        .withMessageContaining("not 3");
    assertThat(wiring.data(0, 1, 2, 3, 4, 5, 6, 27).pins())
        .contains(entry(Signal.D0, 0), entry(Signal.D7, 27));
    assertThat(wiring.data(0, 1, 2, 3, 4, 5, 6, 7).data(23, 17, 18, 22).pins())
        .isEqualTo(wiring.pins());
  }

  @Test
  void firstAndLastPinOfTheHeaderAreInRange() {
    assertThat(wiring.rs(0).enable(27).toBus(gpio).signals()).hasSize(6);
  }
}
