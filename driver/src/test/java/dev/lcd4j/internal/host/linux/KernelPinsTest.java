package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelPinsTest {
  private static final GpioWiring WIRING = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);

  private FakeKernel kernel;

  @BeforeEach
  void beAPi4(@TempDir Path root) {
    kernel = new FakeKernel(root).chip("gpiochip0", "pinctrl-bcm2711");
  }

  private KernelPins pins(GpioWiring wiring) {
    return new KernelPins(kernel.host, GpioChip.named(kernel.host, "0"), wiring.pins());
  }

  private Bus bus(GpioWiring wiring) {
    return wiring.through(pins(wiring)).toBus(kernel);
  }

  private Bus opened(GpioWiring wiring) {
    Bus bus = bus(wiring);
    bus.open(Timing.SLOW, true);
    kernel.calls.clear();
    return bus;
  }

  @Test
  void oneRequestTakesTheBusAsItIsAndDrivesEnableFirst() {
    Bus bus = bus(WIRING.rw(27).backlight(12));
    bus.open(Timing.SLOW, true);
    bus.close();
    assertThat(kernel.calls)
        .containsExactly(
            "claim [23, 17, 18, 22, 25, 27, 24]",
            "out 24=0",
            "out 27=0",
            "out 25=0",
            "claim [12]",
            "out 12=1",
            "out 23=0",
            "out 17=0",
            "out 18=0",
            "out 22=0",
            "free [12]",
            "free [23, 17, 18, 22, 25, 27, 24]");
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  @Test
  void dataGoesOutWithTheRiseButRegisterSelectAndTheFallGoAlone() {
    Bus bus = opened(WIRING);
    kernel.waitFor(Duration.ofMillis(1));
    bus.write(Register.INSTRUCTION, 0x5A, Duration.ZERO);
    assertThat(kernel.calls).startsWith("set 23=1 18=1 24=1", "set 24=0").endsWith("set 24=0");
    kernel.calls.clear();
    bus.write(Register.DATA, 0xAA, Duration.ZERO);
    assertThat(kernel.calls)
        .containsExactly("set 25=1", "set 24=1", "set 24=0", "set 24=1", "set 24=0");
  }

  @Test
  void dataLinesTurnRoundInOneCallOnEachSideOfReadWrite() {
    Bus bus = opened(WIRING.rw(27).busyFlag());
    for (int round = 0; round < 2; round++) {
      bus.readStatus();
      bus.flush();
      assertThat(kernel.calls)
          .startsWith("in 23 17 18 22", "set 27=1", "set 24=1", "get 23 17 18 22")
          .endsWith("set 24=0", "set 27=0", "out 23=0 17=0 18=0 22=0");
      kernel.calls.clear();
    }
  }

  @Test
  void pi5ReadsBackAfterEveryCall() {
    kernel.chip("gpiochip0", "pinctrl-rp1");
    opened(WIRING).writeOnePulse(0x00, Duration.ZERO);
    assertThat(kernel.calls).containsExactly("set 24=1", "get 24", "set 24=0", "get 24");
  }

  @Test
  void keptLightIsNotClaimedUntilItIsSwitched() {
    DisplayOptions options = DisplayOptions.DEFAULT.keepBacklight();
    try (Display lcd = Display.open(Model.LM4145, bus(WIRING.backlight(12)), options)) {
      lcd.show("02:00");
      lcd.repair();
      assertThat(kernel.calls).noneMatch(call -> call.contains("12"));
      lcd.setBacklight(false);
      assertThat(kernel.calls)
          .filteredOn(call -> call.contains("12"))
          .startsWith("claim [12]", "out 12=0");
    }
    assertThat(kernel.holders).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ioctl 07", "ioctl 0D", "ioctl 0E", "ioctl 0F"})
  void nothingStaysClaimedWhicheverCallFails(String call) {
    kernel.chip("gpiochip0", "pinctrl-rp1").failures.put(call, Errno.ENODEV);
    assertThatThrownBy(() -> Display.open(Model.LM4145, bus(WIRING.rw(27).busyFlag())))
        .hasMessageContainingAll("gpiochip0", "no such device");
    assertThat(kernel.holders).isEmpty();
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  @Test
  void freedPinReachesNoOtherFile() {
    Pin pin = pins(WIRING).claim(12, Signal.BACKLIGHT, true);
    pin.close();
    pin.close();
    assertThatIllegalStateException().isThrownBy(() -> pin.set(false));
  }

  @Test
  void holderWithoutANameIsTheKernel() {
    kernel.holders.put(8, "");
    assertThat(pins(WIRING).holders()).containsEntry(8, "the kernel").hasSize(1);
  }
}
