package dev.lcd4j.mock;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MockBusTest {
  @ParameterizedTest
  @EnumSource(names = {"PLATE_100", "PLATE_400"})
  void pressedButtonTurnsThePlateRed(I2cMode plate) {
    MockBus bus = plate.bus(Model.PLAIN_16X2);
    Display lcd = Display.open(Model.PLAIN_16X2, bus);
    lcd.animate(
        Duration.ofMillis(20),
        (frame, tick) -> {
          Set<Button> down = lcd.buttons();
          lcd.setBacklightColour(
              down.contains(Button.SELECT) ? new Colour(255, 0, 0) : new Colour(0, 255, 255));
          frame.row(0).text(down.toString());
        });
    for (Button button : Button.values()) {
      bus.press(button);
      bus.advance(Duration.ofMillis(20));
      assertThat(bus).shows("[" + button + "]").hasNoFaults();
      assertThat(bus.backlightColour())
          .isEqualTo(button == Button.SELECT ? new Colour(255, 0, 0) : new Colour(0, 255, 255));
      bus.release(button);
    }
    assertThat(lcd.buttons()).isEmpty();
  }

  @Test
  void onlyThePlateHasButtons() {
    assertThatThrownBy(() -> I2cMode.MCP23008_100.bus(Model.PLAIN_16X2).press(Button.UP))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("ADAFRUIT_PLATE");
  }

  @Test
  void passesOnEveryMethodThatABusMayOverride() {
    assertThat(Bus.class.getMethods())
        .allSatisfy(
            method ->
                assertThat(
                        MockBus.class
                            .getMethod(method.getName(), method.getParameterTypes())
                            .getDeclaringClass())
                    .isEqualTo(MockBus.class));
  }
}
