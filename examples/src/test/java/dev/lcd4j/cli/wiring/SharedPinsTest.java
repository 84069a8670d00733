package dev.lcd4j.cli.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedPinsTest {
  private static final GpioWiring UNSHARED = Wiring.gpio().rs(25).enable(24).data(23, 17, 13, 22);

  private static Circuit circuit(GpioWiring wiring) {
    return Circuit.gpio(Model.PLAIN_16X2, wiring);
  }

  @ParameterizedTest
  @CsvSource({"I²C, 2, 3", "SPI, 7, 11", "the serial port (UART), 14, 15", "I²S audio, 18, 21"})
  void eachPinOfAnInterfaceIsWarnedOfBeforeTheTable(String name, int first, int last) {
    for (int pin = first; pin <= last; pin++) {
      Circuit circuit = circuit(UNSHARED.rs(pin));
      String warning = "Warning: If " + name + " is turned on, using GPIO " + pin + " (RS)";
      assertThat(PinTable.text(circuit)).containsSubsequence("\n\n" + warning, "Module pin");
      assertThat(Diagram.svg(circuit)).containsSubsequence(warning, "Raspberry Pi");
    }
  }

  @Test
  void namedChipMayBeTheHeader() {
    assertThat(circuit(UNSHARED.rs(19).chip("gpiochip0")).warning())
        .contains("gpiochip0", "If I²S audio is turned on, using GPIO 19 (RS)");
  }

  @Test
  void otherPinsNeedNoWarning() {
    assertThat(circuit(UNSHARED).beside(Map.of(2, "I²C")).warning()).isEmpty();
  }

  @Test
  void interfaceThatIsKnownToBeOnIsNamedOnAnyPinAndItsPinsAreNotOffered() {
    assertThat(circuit(UNSHARED.rs(5)).beside(Map.of(5, "the UART", 16, "SPI")).warning())
        .isEqualTo(
            "Warning: On this Pi, the UART is turned on and needs GPIO 5 (RS). Using that "
                + "pin stops it from working until a reboot. These pins are spare: GPIO 26, 6, "
                + "25.");
  }

  @Test
  void pinsThatIdleHighOrBelongToAHatAreNamed() {
    assertThat(circuit(UNSHARED.rs(0).rw(2).backlight(15)).warning())
        .contains(
            "Move R/W off GPIO 2", "(an add-on board) uses GPIO 0 (RS)", "GPIO 15 (backlight)");
  }
}
