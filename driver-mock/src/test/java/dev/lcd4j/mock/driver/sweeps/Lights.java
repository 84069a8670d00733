package dev.lcd4j.mock.driver.sweeps;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.MockBus;
import java.util.Random;

/** What a sweep may ask of each kind of backlight. */
final class Lights {
  private Lights() {}

  static Colour usual(Model model) {
    return model.light() == Light.NONE ? Colour.BLACK : Colour.WHITE;
  }

  /** Gives the light a random colour that it can show exactly, and returns that. */
  static Colour change(Display lcd, MockBus bus, Random random) {
    Colour colour = any(lcd.model(), bus, random);
    if (lcd.model().light() != Light.NONE && !isAlwaysLit(lcd.model(), bus)) {
      lcd.setBacklightColour(colour);
      return colour;
    }
    return usual(lcd.model());
  }

  private static boolean isAlwaysLit(Model model, MockBus bus) {
    return model.light() == Light.WIRED && bus.signals().isEmpty();
  }

  private static Colour any(Model model, MockBus bus, Random random) {
    int steps = model.light() == Light.WIRED ? 1 : 4;
    int[] levels =
        random.ints(3, 0, steps + 1).map(step -> Math.min(255, step * 256 / steps)).toArray();
    boolean oneLed =
        model.light() == Light.WAVESHARE_MONO || (model.light() == Light.WIRED && !bus.hasColour());
    return new Colour(levels[0], levels[oneLed ? 0 : 1], levels[oneLed ? 0 : 2]);
  }
}
