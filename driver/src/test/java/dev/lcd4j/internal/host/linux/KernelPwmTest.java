package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.bus.Polarity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain files stand in for sysfs. RealKernelIT checks the order of the writes. */
class KernelPwmTest {
  private static final String TREE = "proc/device-tree/";

  @TempDir Path root;
  private FakeKernel kernel;

  @BeforeEach
  void boot() {
    kernel = new FakeKernel(root);
  }

  private void chip(int number, String device) throws IOException {
    kernel.file("sys/class/pwm/pwmchip" + number + "/export", "");
    Path folder = Files.createDirectories(root.resolve("sys/devices/" + device));
    Files.createSymbolicLink(root.resolve("sys/class/pwm/pwmchip" + number + "/device"), folder);
  }

  private void route(String device, int... pins) {
    kernel
        .cells("sys/devices/" + device + "/of_node/pinctrl-0", 7)
        .file(TREE + "soc/gpio/compatible", "brcm,bcm2835-gpio")
        .cells(TREE + "soc/gpio/pwm_pins/phandle", 7)
        .cells(TREE + "soc/gpio/pwm_pins/brcm,pins", pins);
  }

  private String found(int pin) {
    PwmChannel channel = PwmChannel.find(kernel.host, pin);
    return channel.chip().getFileName() + " " + channel.number();
  }

  @ParameterizedTest
  @CsvSource({
    "3f20c000.pwm,   0, 18, 0",
    "fe20c000.pwm,   2, 13, 1",
    "1f00098000.pwm, 2, 18, 2",
    "1f00098000.pwm, 0, 19, 3",
    "1f00098000.pwm, 2, 12, 0"
  })
  void chipIsFoundByItsDeviceAndTheFanIsLeftAlone(String device, int number, int pin, int channel)
      throws IOException {
    chip(1, "1f0009c000.pwm");
    chip(number, device);
    route(device, pin);
    assertThat(found(pin)).isEqualTo("pwmchip" + number + " " + channel);
  }

  @Test
  void softwarePwmIsFoundOnAnyPin() throws IOException {
    chip(0, "3f20c000.pwm");
    route("3f20c000.pwm", 40, 41);
    chip(2, "backlight");
    kernel.file("sys/devices/backlight/of_node/compatible", "pwm-gpio\0");
    kernel.cells("sys/devices/backlight/of_node/gpios", 9, 12, 0);
    chip(3, "pwm_gpio@1a");
    assertThat(found(12)).isEqualTo("pwmchip2 0");
    assertThat(found(26)).isEqualTo("pwmchip3 0");
  }

  @Test
  void errorsGiveTheOverlay() throws IOException {
    assertThatThrownBy(() -> found(18)).hasMessageContaining("\"dtoverlay=pwm,pin=18,func=2\"");
    assertThatThrownBy(() -> found(26)).hasMessageContaining("\"dtoverlay=pwm-gpio,gpio=26\"");
    chip(0, "3f20c000.pwm");
    route("3f20c000.pwm", 18);
    assertThatThrownBy(() -> found(12))
        .hasMessageContainingAll("to GPIO 18, and not to GPIO 12", "dtoverlay=pwm,pin=12,func=4");
  }

  @Test
  void missingOverlayIsRefusedBeforeTheFirstUse() {
    assertThatThrownBy(new KernelPwm(kernel.host, 12, Polarity.ACTIVE_HIGH)::check)
        .hasMessageContaining("dtoverlay=pwm,pin=12");
  }

  @Test
  void newChannelIsAwaitedAndSet() throws IOException {
    chip(0, "3f20c000.pwm");
    String channel = "sys/class/pwm/pwmchip0/pwm1/";
    kernel.whileWaiting =
        () ->
            kernel
                .file(channel + "period", "0\n")
                .file(channel + "duty_cycle", "0\n")
                .file(channel + "polarity", "inversed\n")
                .file(channel + "enable", "0\n");
    KernelPwm pwm = new KernelPwm(kernel.host, 13, Polarity.ACTIVE_LOW);
    assertThat(pwm.get()).isEmpty();
    pwm.set(0.8);
    assertThat(pwm.get()).hasValue(0.8);
    assertThat(root.resolve("sys/class/pwm/pwmchip0/export")).hasContent("1");
    assertThat(root.resolve(channel + "period")).hasContent("250000");
    assertThat(root.resolve(channel + "duty_cycle")).hasContent("50000");
    assertThat(root.resolve(channel + "polarity")).hasContent("normal");
    assertThat(root.resolve(channel + "enable")).hasContent("1");
  }
}
