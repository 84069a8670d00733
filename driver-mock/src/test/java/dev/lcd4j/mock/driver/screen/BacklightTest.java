package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BacklightTest {
  private static final DisplayOptions KEEP = DisplayOptions.DEFAULT.keepScreen().keepBacklight();

  private final Set<Colour> seen = new HashSet<>();
  private Model model;
  private MockBus bus;

  private void connect(Light light, String layout) {
    model = light == Light.WIRED ? Model.PLAIN_16X2 : Model.GROVE.withLight(light);
    MockBusBuilder builder = MockBus.builder(model);
    if (layout != null) {
      builder.backpack(BackpackLayout.of(layout));
    }
    bus = builder.onTransfer(transfer -> seen.add(bus.backlightColour())).build();
  }

  @ParameterizedTest
  @CsvSource({
    "RGB,           ,               ff8001, ff8001",
    "GROVE_V4,      ,               0140c0, 0140c0",
    "GROVE_V5,      ,               ff0000, ff0000",
    "WAVESHARE_RGB, ,               102030, 102030",
    "WAVESHARE_MONO,,               404040, 404040",
    "WIRED,         adafruit-plate, ff10c0, ff00ff",
    "WIRED,         adafruit-plate, 002000, 00ff00",
    "WIRED,         mcp23008,       ffffff, ffffff"
  })
  void colourOutlastsSwitchingOffAndAPowerCut(
      Light light, String layout, String asked, String shown) {
    connect(light, layout);
    Display lcd = Display.open(model, bus);
    assertThat(bus.backlightColour()).isEqualTo(Colour.WHITE);
    lcd.setBacklightColour(Colour.of(asked));
    lcd.setBacklight(false);
    lcd.show("text");
    assertThat(bus.backlightColour()).isEqualTo(Colour.BLACK);
    lcd.setBacklight(true);
    assertThat(bus.backlightColour()).hasToString(shown);
    bus.inject().powerCut();
    lcd.repair();
    assertThat(bus.backlightColour()).hasToString(shown);
    assertThat(bus).shows("text");
  }

  @ParameterizedTest
  @CsvSource({
    "WIRED,    ywrobot,        000000",
    "WIRED,    ywrobot,        ffffff",
    "WIRED,    mjkdz,          000000",
    "WIRED,    mjkdz,          ffffff",
    "WIRED,    mcp23008,       000000",
    "WIRED,    mcp23008,       ffffff",
    "WIRED,    adafruit-plate, 00ffff",
    "WIRED,    adafruit-plate, 000000",
    "RGB,      ,               804020",
    "GROVE_V5, ,               000000"
  })
  void keptLightNeverChangesWhileLaterDisplaysDraw(Light light, String layout, String colour) {
    connect(light, layout);
    Display.open(model, bus, DisplayOptions.DEFAULT.backlightColour(Colour.of(colour))).close();
    seen.clear();
    for (char last = 'a'; last <= 'p'; last++) {
      try (Display lcd = Display.open(model, bus, KEEP)) {
        lcd.show("02:00", "row " + last);
      }
      seen.add(bus.backlightColour());
    }
    assertThat(seen).containsExactly(Colour.of(colour));
    assertThat(bus).shows("02:00", "row p").hasNoFaults();
  }

  @ParameterizedTest
  @CsvSource({
    "WIRED,         adafruit-plate, ff0000, ff0000",
    "WIRED,         adafruit-plate, 000000, ffffff",
    "RGB,           ,               ff0000, ff0000",
    "WAVESHARE_RGB, ,               804020, 804020",
    "GROVE_V4,      ,               000000, ffffff"
  })
  void keptColourComesBackAfterSwitchingOff(Light light, String layout, String left, String shown) {
    connect(light, layout);
    Display.open(model, bus, DisplayOptions.DEFAULT.backlightColour(Colour.of(left))).close();
    Display lcd = Display.open(model, bus, KEEP);
    lcd.setBacklight(false);
    assertThat(bus).hasBacklightColour(Colour.BLACK);
    lcd.setBacklight(true);
    assertThat(bus).hasBacklightColour(Colour.of(shown)).hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(Button.class)
  void plateReadsEachButtonWithoutDisturbingTheScreen(Button button) {
    connect(Light.WIRED, "adafruit-plate");
    Display lcd = Display.open(model, bus);
    bus.press(button);
    lcd.show("pressed");
    assertThat(lcd.buttons()).containsExactly(button);
    bus.release(button);
    assertThat(lcd.buttons()).isEmpty();
    assertThat(bus).shows("pressed").hasNoFaults();
    assertThat(lcd.repairCount()).isZero();
  }

  @Test
  void powerCutIsNoButtonPress() {
    connect(Light.WIRED, "adafruit-plate");
    Display lcd = Display.open(model, bus);
    lcd.show("menu");
    bus.inject().powerCut();
    try (Warnings warnings = new Warnings()) {
      assertThat(lcd.buttons()).isEmpty();
      assertThat(warnings.seen).hasSize(1);
    }
    assertThat(bus).shows("menu");
  }
}
