package dev.lcd4j.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.Signal;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HoldersTest {
  private static final Map<Signal, Integer> PINS = Map.of(Signal.RS, 8, Signal.E, 24);

  @Test
  void heldPinOfTheWiringIsAFaultAndAnyOtherANote() {
    assertThat(Doctor.checkHolders(PINS, Map.of(8, "spi0 CS0", 7, "spi0 CS1")))
        .containsExactly(
            Finding.fault(
                "GPIO 8 (RS) is held by \"spi0 CS0\". Choose another pin, or turn SPI off."),
            Finding.note("Held by others: GPIO 7 (spi0 CS1)."));
  }

  @Test
  void pinsAreCalledFreeOnlyIfThereAreAny() {
    assertThat(Doctor.checkHolders(PINS, Map.of()))
        .containsExactly(Finding.pass("The wiring's 2 pins are free."));
    assertThat(Doctor.checkHolders(Map.of(), Map.of())).isEmpty();
  }
}
