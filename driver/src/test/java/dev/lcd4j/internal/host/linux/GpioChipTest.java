package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpioChipTest {
  @TempDir Path root;
  private FakeKernel kernel;

  @BeforeEach
  void beAPi5() {
    kernel =
        new FakeKernel(root).chip("gpiochip10", "gpio-brcmstb").chip("gpiochip4", "pinctrl-rp1");
  }

  @AfterEach
  void nothingStaysOpen() {
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpiochip4", "4", "pinctrl-rp1", "ROOT/dev/gpiochip4"})
  void chipIsNamedByItsFileNumberLabelOrPath(String name) {
    assertThat(GpioChip.named(kernel.host, name.replace("ROOT", root.toString())))
        .isEqualTo(new GpioChip(root.resolve("dev/gpiochip4"), "pinctrl-rp1", 54));
  }

  @Test
  void linkToAChipIsThatChip() throws IOException {
    Path link = Files.createSymbolicLink(root.resolve("dev/lcd"), Path.of("gpiochip4"));
    kernel.chip("lcd", "pinctrl-rp1");
    assertThat(GpioChip.named(kernel.host, link.toString()).label()).isEqualTo("pinctrl-rp1");
  }

  @Test
  void headerIsFoundByItsLabelPastAChipThatIsNotAllowed() {
    kernel.chip("gpiochip0", "other").failures.put("gpiochip0", Errno.EACCES);
    assertThat(GpioChip.header(kernel.host).device()).hasFileName("gpiochip4");
  }

  @Test
  void absentChipListsThoseThereAre() {
    assertThatThrownBy(() -> GpioChip.named(kernel.host, "gpiochip1"))
        .hasMessage(
            "There is no GPIO chip \"gpiochip1\". Name one of these: gpiochip4 (pinctrl-rp1, 54"
                + " lines), gpiochip10 (gpio-brcmstb, 54 lines).");
  }

  @Test
  void deviceOfAnotherKindIsNeverOpened() {
    kernel.file("dev/watchdog", "").failures.put("watchdog", Errno.EIO);
    assertThatThrownBy(() -> GpioChip.named(kernel.host, "watchdog"))
        .hasMessageStartingWith("There is no GPIO chip \"watchdog\".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpiochip4", "pinctrl-rp1"})
  void missingPermissionNamesTheGroup(String name) {
    kernel.failures.put("gpiochip4", Errno.EACCES);
    assertThatThrownBy(() -> GpioChip.named(kernel.host, name))
        .hasMessageContainingAll("No permission for", "gpiochip4", "usermod -aG gpio");
  }

  @Test
  void machineWithNoChipPointsToContainers(@TempDir Path empty) {
    assertThatThrownBy(() -> GpioChip.named(new FakeKernel(empty).host, "0"))
        .hasMessageContainingAll("no GPIO device", "--device");
  }
}
