package dev.lcd4j.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.doctor.Finding.Kind;
import dev.lcd4j.internal.host.GpioBackend;
import dev.lcd4j.internal.host.linux.Host;
import dev.lcd4j.internal.host.linux.HostPins;
import dev.lcd4j.internal.host.linux.SystemCalls;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinCheckTest {
  private static final Map<Signal, Integer> PINS = Map.of(Signal.RS, 8, Signal.E, 24);
  private static final int GPIO_GET_CHIPINFO_IOCTL = 0x8044B401;

  private final HostPins pi4j = mock(HostPins.class);

  @TempDir Path root;

  private void create(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private List<Finding> check(String label, Optional<String> chip, int rs) throws IOException {
    return check(label, chip, Map.of(Signal.RS, rs));
  }

  private List<Finding> check(String label, Optional<String> chip, Map<Signal, Integer> pins)
      throws IOException {
    create("proc/device-tree/model", "Raspberry Pi 4 Model B\0");
    create("dev/gpiochip0", "");
    SystemCalls kernel = mock(SystemCalls.class);
    when(kernel.ioctl(anyInt(), eq(GPIO_GET_CHIPINFO_IOCTL), any(ByteBuffer.class)))
        .thenAnswer(
            call -> {
              ByteBuffer info = call.getArgument(2);
              info.put(32, label.getBytes(StandardCharsets.US_ASCII)).putInt(64, 54);
              return 0;
            });
    Host host = new Host(kernel, root, Clock.system());
    return new PinCheck(host, name -> GpioBackend.choose(host, name, () -> pi4j)).run(chip, pins);
  }

  @Test
  void saysWhichRouteIsInUse() throws IOException {
    assertThat(check("pinctrl-bcm2711", Optional.empty(), 25))
        .allMatch(finding -> finding.kind() == Kind.PASS)
        .anyMatch(finding -> finding.text().contains("Raspberry Pi 4"))
        .anyMatch(finding -> finding.text().contains("through Pi4J"));
    assertThat(check("pinctrl-bcm2711", Optional.of("gpiochip0"), 25).toString())
        .contains("through the kernel", "named");

    when(pi4j.holders()).thenThrow(new LcdException("It needs ARMv7."));
    assertThat(check("pinctrl-bcm2835", Optional.empty(), 25))
        .allMatch(finding -> finding.kind() == Kind.PASS)
        .anyMatch(finding -> finding.text().matches(".*through the kernel.*needs ARMv7.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "dev/i2c-1, 3, I²C",
    "dev/spidev0.0, 10, SPI",
    "dev/serial0, 14, the UART",
    "sys/bus/platform/devices/fe203000.i2s, 18, I²S"
  })
  void pinOfAnEnabledInterfaceIsNotCalledFree(String file, int pin, String user)
      throws IOException {
    assertThat(check("pinctrl-bcm2711", Optional.empty(), pin).toString()).contains("are free");
    create(file, "");
    for (Optional<String> chip : List.of(Optional.<String>empty(), Optional.of("gpiochip0"))) {
      assertThat(check("pinctrl-bcm2711", chip, pin))
          .noneMatch(finding -> finding.text().contains("are free"))
          .filteredOn(finding -> finding.kind() == Kind.FAULT)
          .singleElement()
          .asString()
          .contains("GPIO " + pin + " (RS) belongs to " + user, "reboot");
    }
  }

  @Test
  void linesOfAnExpanderAreNotTakenForTheHeaders() throws IOException {
    create("dev/i2c-1", "");
    assertThat(check("mcp23017", Optional.of("gpiochip0"), 3))
        .noneMatch(finding -> finding.kind() == Kind.FAULT);
  }

  @Test
  void heldPinOfTheWiringIsAFaultAndAnyOtherANote() {
    assertThat(PinCheck.judge(PINS, Map.of(8, "spi0 CS0", 7, "spi0 CS1"), Map.of()))
        .containsExactly(
            Finding.fault(
                "GPIO 8 (RS) is held by \"spi0 CS0\". Choose another pin, or turn SPI off."),
            Finding.note("Held by others: GPIO 7 (spi0 CS1)."));
  }

  @Test
  void pinsAreCalledFreeOnlyIfThereAreAny() {
    assertThat(PinCheck.judge(PINS, Map.of(), Map.of()))
        .containsExactly(Finding.pass("The wiring's 2 pins are free."));
    assertThat(PinCheck.judge(Map.of(), Map.of(), Map.of())).isEmpty();
  }

  @Test
  void pinThatTheKernelHoldsWithoutANameGetsItsInterfaces() {
    Map<Integer, String> holders = Map.of(8, "the kernel", 14, "the kernel");
    assertThat(PinCheck.judge(PINS, holders, Map.of(8, "SPI", 14, "the UART")))
        .containsExactly(
            Finding.fault(
                "GPIO 8 (RS) is held by the kernel for SPI. Choose another pin, or turn SPI off."),
            Finding.note("Held by others: GPIO 14 (the UART)."));
  }

  @Test
  void enableOnAPinThatIdlesHighGetsAWarningOnlyOnTheHeader() throws IOException {
    Map<Signal, Integer> pins = Map.of(Signal.E, 2, Signal.RW, 3);
    assertThat(check("pinctrl-bcm2711", Optional.empty(), pins).toString())
        .contains("Move R/W off GPIO 3", "Move E off GPIO 2");
    assertThat(check("mcp23017", Optional.of("gpiochip0"), pins).toString()).doesNotContain("Move");
  }
}
