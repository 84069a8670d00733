package dev.lcd4j.internal.host.gpiod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lcd4j.bus.LcdException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevicesTest {
  @TempDir Path folder;

  @Test
  void findsOnlyGpioDevices() throws IOException {
    for (String name : List.of("gpiochip4", "gpiomem", "gpiochip0")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(Devices.require(folder))
        .containsExactly(folder.resolve("gpiochip0"), folder.resolve("gpiochip4"));
  }

  @Test
  void noDeviceSuggestsAContainer() {
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Devices.require(folder))
        .withMessageContaining("no GPIO device")
        .withMessageContaining("--device");
  }

  // Root may open any file, but not one that is behind a dangling link.
  @Test
  void deviceThatCannotBeOpenedNamesTheGroup() throws IOException {
    Files.createSymbolicLink(folder.resolve("gpiochip0"), folder.resolve("gone"));
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Devices.require(folder))
        .withMessageContaining("No permission for " + folder.resolve("gpiochip0"))
        .withMessageContaining("usermod -aG gpio");
  }
}
