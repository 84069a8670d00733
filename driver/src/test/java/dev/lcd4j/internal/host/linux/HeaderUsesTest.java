package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderUsesTest {
  private static final String SOC = "proc/device-tree/soc/";

  private FakeKernel kernel;

  @BeforeEach
  void beAPi(@TempDir Path root) {
    kernel = new FakeKernel(root).file("proc/device-tree/model", "Raspberry Pi 4 Model B\0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dev/i2c-1                             | I²C      | [2, 3]",
        "dev/spidev0.1                         | SPI      | [9, 10, 11]",
        "dev/spidev1.0                         | SPI      | [19, 20, 21]",
        "dev/serial0                           | the UART | [14, 15]",
        "sys/bus/platform/devices/fe203000.i2s | I²S      | [18, 19, 20, 21]"
      })
  void deviceShowsItsInterface(String file, String user, String pins) {
    assertThat(HeaderUses.of(kernel.host)).isEmpty();
    Map<Integer, String> uses = HeaderUses.of(kernel.file(file, "").host);
    assertThat(uses.keySet()).hasToString(pins);
    assertThat(uses.values()).containsOnly(user);
  }

  @Test
  void pi5sDebugConnectorIsNotOnTheHeader() {
    kernel.file("dev/serial0", "").file("dev/ttyAMA10", "");
    assertThat(HeaderUses.of(kernel.host)).isEmpty();
  }

  @Test
  void deviceTreeShowsAnEnabledInterfaceOnAnyPins() {
    kernel
        .file(SOC + "gpio@7e200000/compatible", "brcm,bcm2711-gpio\0")
        .cells(SOC + "gpio@7e200000/uart3/phandle", 7)
        .cells(SOC + "gpio@7e200000/uart3/brcm,pins", 4, 5, 44)
        .cells(SOC + "gpio@7e200000/i2c5/phandle", 8)
        .file(SOC + "gpio@7e200000/i2c5/sda/pins", "gpio12\0gpio13\0")
        .cells(SOC + "serial@7e201600/pinctrl-0", 7)
        .cells(SOC + "i2c@7e205a00/pinctrl-0", 8)
        .file(SOC + "i2c@7e205a00/status", "disabled\0");
    assertThat(HeaderUses.of(kernel.host)).isEqualTo(Map.of(4, "the UART", 5, "the UART"));
    kernel.file(SOC + "i2c@7e205a00/status", "okay\0");
    assertThat(HeaderUses.of(kernel.host)).containsEntry(12, "I²C").containsEntry(13, "I²C");
  }

  @Test
  void otherBoardsHaveNoSuchHeader() {
    kernel.file("proc/device-tree/model", "Orange Pi Zero3\0").file("dev/i2c-1", "");
    assertThat(HeaderUses.of(kernel.host)).isEmpty();
  }
}
