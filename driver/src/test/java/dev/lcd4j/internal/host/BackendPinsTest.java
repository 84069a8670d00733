package dev.lcd4j.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.host.linux.FakeKernel;
import dev.lcd4j.internal.host.linux.InUseException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendPinsTest {
  private static final long SECOND = 1_000_000_000;
  private static final GpioWiring WIRING =
      Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 40).backlight(12);

  private FakeKernel kernel;

  @BeforeEach
  void haveAChip(@TempDir Path root) {
    kernel = new FakeKernel(root).chip("gpiochip0", "300b000.pinctrl");
  }

  @AfterEach
  void nothingStaysClaimed() {
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  private Display open(GpioWiring wiring) {
    BackendPins pins =
        new BackendPins(kernel.host, Optional.of("0"), GpioBackend::pi4j, wiring.pins());
    return Display.open(Model.LM4145, wiring.through(pins).toBus(kernel));
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 16})
  void secondDisplayOnAnyOfThePinsWaitsAndThenSaysThatItIsInUse(int enable) {
    try (Display first = open(WIRING)) {
      first.show("First");
      long start = kernel.now();
      kernel.calls.clear();
      assertThatThrownBy(() -> open(WIRING.enable(enable)))
          .hasMessageContaining("is in use")
          .hasRootCauseInstanceOf(InUseException.class);
      assertThat(kernel.now() - start).isEqualTo(5 * SECOND);
      assertThat(kernel.calls).isEmpty();
    }
  }

  @Test
  void secondDisplayGetsItsTurnWhenTheFirstLetsGo() {
    WIRING.pins().values().forEach(pin -> kernel.holders.put(pin, "lcd4j"));
    kernel.whileWaiting =
        () -> {
          if (kernel.now() == 2 * SECOND && kernel.calls.isEmpty()) {
            kernel.holders.clear();
          }
        };
    open(WIRING).close();
    assertThat(kernel.now()).isBetween(2 * SECOND, 3 * SECOND);
  }

  @Test
  void claimThatLosesARaceIsTriedAgain() {
    kernel.failures.put("ioctl 07", -16);
    kernel.whileWaiting = kernel.failures::clear;
    open(WIRING).close();
    assertThat(kernel.calls).contains("set 24=0");
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 18, 12})
  void pinThatAnythingElseHoldsIsRefusedAtOnce(int pin) {
    kernel.holders.put(25, "lcd4j");
    kernel.holders.put(pin, "spi0 CS0");
    assertThatThrownBy(() -> open(WIRING))
        .hasMessageContainingAll("GPIO " + pin, "held by \"spi0 CS0\"", "turn SPI off");
    assertThat(kernel.now()).isLessThan(SECOND / 10);
    assertThat(kernel.calls).isEmpty();
  }

  @Test
  void kernelBeforeTheSecondAbiIsTooOld() {
    kernel.failures.put("ioctl 05", -22);
    assertThatThrownBy(() -> open(WIRING)).hasMessageContainingAll("too old", "Linux 5.10");
  }

  @Test
  void lineThatTheChipLacksIsNamed() {
    assertThatThrownBy(() -> open(WIRING.rs(54)))
        .hasMessageContainingAll("GPIO 54 (RS) is out of range", "lines 0 to 53");
  }

  @Test
  void onlyANamedChipHasLinesPastTheHeaders() {
    assertThat(WIRING.chip("gpiochip1").toBus(Clock.system()).signals()).hasSize(7);
    assertThatIllegalArgumentException().isThrownBy(() -> WIRING.toBus(Clock.system()));
    assertThatIllegalArgumentException().isThrownBy(() -> WIRING.chip(" "));
  }

  @Test
  void pinThatTheKernelHoldsWithoutANameGetsItsInterfaces() {
    kernel.holders.put(3, "");
    assertThatThrownBy(() -> open(WIRING.rs(3))).hasMessageContaining("such as I²C, SPI or a UART");
    kernel.chip("gpiochip0", "pinctrl-bcm2711");
    assertThatThrownBy(() -> open(WIRING.rs(3))).hasMessageContaining("probably for I²C");
    kernel.file("proc/device-tree/model", "Raspberry Pi 4 Model B").file("dev/i2c-1", "");
    assertThatThrownBy(() -> open(WIRING.rs(3)))
        .hasMessage(
            "GPIO 3 (RS) is held by the kernel for I²C. Choose another pin, or turn I²C off.");
  }
}
