package dev.lcd4j.internal.host.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelI2cPortTest {
  private static final String SPEED = "sys/bus/i2c/devices/i2c-1/of_node/clock-frequency";

  @TempDir Path root;
  private FakeKernel kernel;

  @BeforeEach
  void haveBusOne() {
    kernel = new FakeKernel(root).file("dev/i2c-1", "");
  }

  @AfterEach
  void nothingStaysOpen() {
    assertThat(kernel.hasOpenFiles()).isFalse();
  }

  private KernelI2cPort port(int address) {
    return new KernelI2cPort(kernel.host, 1, address);
  }

  private KernelI2cPort claimed(int address) {
    KernelI2cPort port = port(address);
    port.claim();
    return port;
  }

  private Display open(int address) {
    return Display.open(Model.LM4145, Wiring.backpack(port(address)).toBus(kernel));
  }

  @Test
  void secondDisplayWaitsFiveSecondsAndSendsNothing() {
    KernelI2cPort first = claimed(0x27);
    assertThatThrownBy(() -> open(0x27))
        .hasMessageStartingWith("The display at address 0x27 on I²C bus 1 is in use")
        .hasRootCauseInstanceOf(InUseException.class);
    assertThat(kernel.now()).isEqualTo(5_000_000_000L);
    assertThat(kernel.calls).isEmpty();
    first.release();
  }

  @Test
  void secondDisplayGetsItsTurnWhenTheFirstLetsGo() {
    KernelI2cPort first = claimed(0x27);
    kernel.whileWaiting =
        () -> {
          if (kernel.now() >= 2_000_000_000L) {
            first.release();
          }
        };
    claimed(0x27).release();
    assertThat(kernel.now()).isEqualTo(2_000_000_000L);
  }

  @Test
  void otherAddressIsNotHeldUp() {
    KernelI2cPort first = claimed(0x27);
    claimed(0x26).release();
    first.release();
    assertThat(kernel.now()).isZero();
  }

  @Test
  void kernelDriverIsNamed() throws IOException {
    kernel.file("sys/bus/i2c/devices/1-0027/name", "pcf8574\n").failures.put("i2c 27", Errno.EBUSY);
    assertThatThrownBy(() -> open(0x27)).hasMessageStartingWith("The kernel driver \"pcf8574\"");
    Files.createSymbolicLink(
        root.resolve("sys/bus/i2c/devices/1-0027/driver"), Path.of("../drivers/pcf857x"));
    assertThatThrownBy(() -> open(0x27))
        .hasMessageContainingAll("\"pcf857x\" owns address 0x27", "dtoverlay")
        .hasMessageNotContaining("SDA");
  }

  @Test
  void refusedAddressNeverReachesTheOneBefore() {
    kernel.failures.put("i2c 62", Errno.EBUSY);
    KernelI2cPort port = claimed(0x3E);
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> port.at(0x62).write(new byte[1], 1)).hasMessageContaining("owns");
    }
    port.at(0x30).write(new byte[] {7}, 1);
    port.write(new byte[] {1, 2, 3}, 2);
    port.release();
    assertThat(kernel.calls).containsExactly("30 write 07", "3E write 0102");
  }

  @ParameterizedTest
  @CsvSource({
    "i2c 27, -121, Nothing answers at address 0x27",
    "i2c 27, -6,   Nothing answers at address 0x27",
    "i2c 27, -110, pull-ups",
    "i2c 27, -95,  only SMBus",
    "i2c-1,  -13,  usermod -aG i2c",
    "i2c-1,  -1,   --device"
  })
  void failureNamesItsCure(String call, int errno, String words) {
    kernel.failures.put(call, errno);
    assertThatThrownBy(() -> open(0x27)).hasMessageContaining(words);
  }

  @Test
  void absentBusListsThoseThereAre() {
    assertThatThrownBy(new KernelI2cPort(kernel.host, 0, 0x27)::claim)
        .hasMessageContainingAll("i2c-0, only ", "i2c-1", "raspi-config");
  }

  @Test
  void speedIsReadFromTheDeviceTreeIfItIsThere() {
    assertThat(port(0x27).kilohertz()).isEmpty();
    kernel.cells(SPEED, 100_000);
    assertThat(port(0x27).kilohertz()).hasValue(100);
    kernel.cells(SPEED, 0);
    assertThat(port(0x27).kilohertz()).isEmpty();
  }

  @Test
  void eightBitAddressIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> port(0x7E))
        .withMessageContaining("Halve");
  }

  @Test
  void channelOfAMultiplexerHasTheSpeedOfItsParent() throws IOException {
    String parent = "sys/devices/soc/fe804000.i2c/i2c-1";
    kernel.cells(parent + "/of_node/clock-frequency", 1_000_000);
    Files.createSymbolicLink(
        Files.createDirectories(root.resolve("sys/bus/i2c/devices")).resolve("i2c-30"),
        Files.createDirectories(root.resolve(parent + "/i2c-22/i2c-30")));
    assertThat(new KernelI2cPort(kernel.host, 30, 0x27).kilohertz()).hasValue(1000);
  }

  @Test
  void containerIsToldToPassTheDeviceIn() {
    KernelI2cPort port = new KernelI2cPort(kernel.host, 3, 0x27);
    kernel.file(".dockerenv", "");
    assertThatThrownBy(port::claim)
        .hasMessageStartingWith("In this container")
        .hasMessageContaining("--device /dev/i2c-3");
    kernel.file("sys/class/i2c-dev/i2c-3/name", "");
    assertThatThrownBy(port::claim)
        .hasMessageContaining("--device /dev/i2c-3")
        .hasMessageNotContaining("raspi-config");
  }
}
