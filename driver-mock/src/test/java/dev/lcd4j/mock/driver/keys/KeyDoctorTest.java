package dev.lcd4j.mock.driver.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.mock.MockBus;
import org.junit.jupiter.api.Test;

class KeyDoctorTest {
  private MockBus bus = MockBus.of(Model.PLAIN_16X2);

  private String findings(DisplayOptions options) {
    return Doctor.checkKeysAndPwm(bus, options).toString();
  }

  @Test
  void stuckButtonAndTheFiveVoltTrapAreNamed() {
    bus.keys().press(Key.UP);
    assertThat(findings(DisplayOptions.DEFAULT.keys(KeyPins.NONE.encoder(5, 6).button(Key.UP, 13))))
        .contains("GPIO 13 (the up button) is low", "KY-040, its + pin must be on 3.3 V")
        .doesNotContain("FAULT");
    assertThat(bus.holdsPins()).isFalse();
  }

  @Test
  void pinOfTheWiringIsAFault() {
    var wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    bus = MockBus.builder(Model.PLAIN_16X2).wiring(wiring).build();
    assertThat(findings(DisplayOptions.DEFAULT.backlightPwm(18)))
        .contains("FAULT", "the display's D6 and the backlight's PWM");
  }

  @Test
  void displayWithoutKeysGetsNoFindings() {
    assertThat(findings(DisplayOptions.DEFAULT)).isEqualTo("[]");
  }
}
