package dev.lcd4j.mock.driver.bus;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Samples;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoreBoardsTest {
  /** Notes the last value that each register of any chip was given. */
  private record Tap(I2cPort port, Map<Integer, Integer> registers) implements I2cPort {
    @Override
    public void write(byte[] bytes, int length) {
      if (length == 2) {
        registers.put(bytes[0] & 0xFF, bytes[1] & 0xFF);
      }
      port.write(bytes, length);
    }

    @Override
    public int read() {
      return port.read();
    }

    @Override
    public I2cPort at(int address) {
      return new Tap(port.at(address), registers);
    }
  }

  private final Map<Integer, Integer> registers = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"en=2,en2=1", "en=1,en2=2"})
  void bothHalvesOfA40x4AreDrivenThroughOneBackpack(String enables) {
    Model model = Model.PLAIN_40X4;
    var layout = BackpackLayout.of("rs=0,backlight=3,d4=4,d5=5,d6=6,d7=7," + enables);
    MockBus bus = MockBus.builder(model).backpack(layout).build();
    try (Display lcd = Display.open(model, bus)) {
      lcd.show(Samples.fill(model, 1));
      assertThat(bus).shows(Samples.fill(model, 1)).hasNoFaults();
      bus.inject().powerCut();
      lcd.show("ą", "b", "c", "ż");
      assertThat(bus).shows("ą", "b", "c", "ż").hasNoFaults();
    }
    bus.inject().anyState(3);
    Display.open(model, bus).show("a", "b", "c", "d");
    assertThat(bus).shows("a", "b", "c", "d");
  }

  @Test
  void cloneOfThePlateIsLitByALowOnA5WhichIsNeverDrivenHigh() {
    BackpackLayout layout = BackpackLayout.ADAFRUIT_PLATE;
    MockBus plate = MockBus.builder(Model.PLAIN_16X2).backpack(layout).build();
    Wiring wiring = Wiring.backpack(new Tap(plate.i2cPort(), registers)).layout(layout);
    Display lcd = Display.open(Model.PLAIN_16X2, wiring.toBus(plate.clock()));
    int directions = 0x00;
    int latch = 0x0A;
    assertThat(registers).containsEntry(directions, 0x1F).containsEntry(latch, 0x00);
    lcd.setBacklight(false);
    assertThat(registers).containsEntry(directions, 0x3F).containsEntry(latch, 0xC0);
    lcd.setBacklightColour(new Colour(0, 0, 255));
    assertThat(registers).containsEntry(directions, 0x1F).containsEntry(latch, 0xC0);
  }

  @Test
  void groveVersion5GetsCurrentsFrom0To191() {
    Model model = Model.GROVE_RGB.withLight(Light.GROVE_V5);
    MockBus grove = MockBus.of(model);
    Wiring wiring = Wiring.i2c(new Tap(grove.i2cPort(), registers));
    Display.open(model, wiring.toBus(grove.clock())).setBacklightColour(new Colour(255, 192, 128));
    assertThat(registers).containsEntry(6, 191).containsEntry(7, 144).containsEntry(8, 96);
    assertThat(grove.backlightColour()).isEqualTo(new Colour(255, 192, 128));
  }
}
