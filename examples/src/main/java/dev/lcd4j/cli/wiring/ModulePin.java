package dev.lcd4j.cli.wiring;

import dev.lcd4j.Model;
import dev.lcd4j.controller.Features;
import java.util.ArrayList;
import java.util.List;

/**
 * A terminal of the module, or of its backpack.
 *
 * @param number empty where modules differ, or go by the name alone
 */
record ModulePin(String number, String name) {
  // Never 15 and 16: on some modules one of those is a negative voltage.
  static final ModulePin ANODE = new ModulePin("", "LED+ (A)");
  static final ModulePin CATHODE = new ModulePin("", "LED− (K)");

  private static final String USUAL = "Vss Vdd %s RS R/W E D0 D1 D2 D3 D4 D5 D6 D7";
  private static final String TWO_CONTROLLERS = "D7 D6 D5 D4 D3 D2 D1 D0 E R/W RS %s Vss Vdd E2";

  /** Returns a model's pins in the order of its connector, without the LED's. */
  static List<ModulePin> of(Model model) {
    Features features = model.features();
    String third = features.hasResetLine() ? "/RESET" : features.hasContrastPot() ? "Vo" : "NC";
    return numbered(
        (model.addressMap().controllers() == 2 ? TWO_CONTROLLERS : USUAL).replace("%s", third));
  }

  private static List<ModulePin> numbered(String names) {
    List<ModulePin> pins = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      pins.add(new ModulePin(String.valueOf(pins.size() + 1), name));
    }
    return pins;
  }
}
