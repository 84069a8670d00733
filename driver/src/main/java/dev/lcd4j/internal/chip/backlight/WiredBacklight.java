package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import java.util.Optional;

/** A backlight that the bus itself switches, by a pin or an expander's bits. */
record WiredBacklight(Bus bus, Control control) implements Backlight {
  static WiredBacklight of(Bus bus) {
    if (bus.hasColour()) {
      return new WiredBacklight(bus, Control.COLOUR);
    }
    return new WiredBacklight(
        bus, bus.signals().contains(Signal.BACKLIGHT) ? Control.SWITCH : Control.NONE);
  }

  @Override
  public boolean canFailAlone() {
    return false;
  }

  @Override
  public Optional<Colour> readColour() {
    return bus.readColour();
  }

  @Override
  public boolean canDim() {
    return false;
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
