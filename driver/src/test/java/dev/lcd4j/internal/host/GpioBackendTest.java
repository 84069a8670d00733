package dev.lcd4j.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.host.linux.FakeKernel;
import dev.lcd4j.internal.host.linux.GpioChip;
import dev.lcd4j.internal.host.linux.HostPins;
import dev.lcd4j.internal.host.linux.KernelPins;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpioBackendTest {
  private FakeKernel kernel;

  @BeforeEach
  void haveAHeader(@TempDir Path root) {
    kernel =
        new FakeKernel(root).chip("gpiochip0", "expander").chip("gpiochip1", "pinctrl-bcm2835");
  }

  private void be(String board) {
    kernel.file("proc/device-tree/model", board + "\0");
  }

  private static HostPins refuse() {
    throw new LcdException("It needs ARMv7.");
  }

  private GpioBackend withoutPi4j() {
    return GpioBackend.choose(kernel.host, Optional.empty(), GpioBackendTest::refuse);
  }

  @Test
  void pi4jIsTheDefaultWhereItWorks() {
    HostPins pi4j = new KernelPins(kernel.host, GpioChip.header(kernel.host), Map.of());
    GpioBackend route = GpioBackend.choose(kernel.host, Optional.empty(), () -> pi4j);
    assertThat(route.pins(Map.of())).isSameAs(pi4j);
    assertThat(route.description()).contains("through Pi4J");
  }

  @Test
  void piThatPi4jCannotServeTakesTheKernelsRouteAndSaysWhy() {
    be("Raspberry Pi Zero W Rev 1.1");
    assertThat(withoutPi4j().description())
        .contains("through the kernel", "gpiochip1 (pinctrl-bcm2835)", "It needs ARMv7.");
  }

  @Test
  void piWhoseNameIsHiddenIsKnownByItsChip() {
    assertThat(withoutPi4j().description()).contains("gpiochip1");
  }

  @Test
  void missingPi4jLibraryIsNoObstacle() {
    be("Raspberry Pi 4 Model B");
    GpioBackend route =
        GpioBackend.choose(
            kernel.host,
            Optional.empty(),
            () -> {
              throw new UnsatisfiedLinkError("GLIBC_2.33 not found");
            });
    assertThat(route.description()).contains("through the kernel", "GLIBC_2.33");
  }

  @Test
  void otherBoardMustNameItsChipThoughALabelLooksLikeAPis() {
    be("Orange Pi Zero3");
    kernel.chip("gpiochip1", "pinctrl-sunxi");
    assertThatThrownBy(this::withoutPi4j)
        .hasMessageContainingAll("not a Raspberry Pi but a Orange Pi Zero3", "--gpio-chip");
  }

  @Test
  void namedChipNeverTriesPi4jAndHasAllItsLines() {
    kernel.holders.put(40, "led");
    GpioBackend route =
        GpioBackend.choose(
            kernel.host,
            Optional.of("expander"),
            () -> {
              throw new AssertionError("Pi4J was tried.");
            });
    assertThat(route.holders(Map.of())).containsOnlyKeys(40);
    assertThat(withoutPi4j().holders(Map.of())).isEmpty();
  }

  @Test
  void otherSystemsAreToldToUseLinuxOrTheSimulator() {
    Wiring gpio = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    String system = System.setProperty("os.name", "Windows 11");
    try {
      for (Wiring wiring : List.of(gpio, Wiring.backpack(1, 0x27))) {
        assertThatThrownBy(() -> Display.open(Model.LM4145, wiring))
            .hasMessageContainingAll("need Linux, and this is Windows 11", "MockBus");
      }
    } finally {
      System.setProperty("os.name", system);
    }
  }
}
