package dev.lcd4j.light;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;

/** A light that the bus itself switches, by a pin or an expander's bits. */
record WiredLight(Bus bus, Control control) implements Backlight {
  static WiredLight of(Bus bus) {
    if (bus.hasColour()) {
      return new WiredLight(bus, Control.COLOUR);
    }
    return new WiredLight(
        bus, bus.signals().contains(Signal.BACKLIGHT) ? Control.SWITCH : Control.NONE);
  }

  @Override
  public void show(Colour colour) {
    if (control == Control.COLOUR) {
      bus.setColour(colour);
    } else if (control == Control.SWITCH) {
      bus.setBacklight(!colour.equals(Colour.BLACK));
    }
  }
}
