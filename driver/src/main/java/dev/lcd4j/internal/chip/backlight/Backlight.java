package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Light;
import java.util.Optional;

/** One kind of backlight, as painting uses it. */
public interface Backlight {
  /** What can be done with a backlight. Each includes those before it. */
  enum Control {
    NONE,
    SWITCH,
    BRIGHTNESS,
    COLOUR
  }

  /** Returns the backlight of a module. Nothing is sent yet. */
  static Backlight of(Light kind, Bus bus) {
    return switch (kind) {
      case NONE -> new WiredBacklight(bus, Control.NONE);
      case WIRED -> WiredBacklight.of(bus);
      case RGB -> new DetectedBacklight(bus);
      case GROVE_V4 -> new Pca9633(bus, Pca9633.GROVE);
      case GROVE_V5 -> new Sgm31323(bus);
      case WAVESHARE_RGB -> new Pca9633(bus, Pca9633.WAVESHARE);
      case WAVESHARE_MONO -> new Sn3193(bus);
    };
  }

  /** Returns whether a kind of backlight has a chip at an I²C address of its own. */
  static boolean hasOwnChip(Light kind) {
    return kind != Light.NONE && kind != Light.WIRED;
  }

  Control control();

  /** Returns whether it can fail while the text goes on working. */
  default boolean canFailAlone() {
    return true;
  }

  /** Returns the colour that it shows now, if that can be read. */
  default Optional<Colour> readColour() {
    return Optional.empty();
  }

  /** Undoes what only a reset can, which may darken the backlight for a moment. */
  default void reset() {}

  /** Makes the backlight ready from any state, without a blink. {@link #show} follows. */
  default void setUp() {}

  /** Shows the nearest that it can to a colour. Black is off. */
  void show(Colour colour);

  /** Shows a colour with a share of its light, which is above 0 and up to 1. */
  default void show(Colour colour, double share) {
    show(Lightness.dim(colour, share));
  }

  /** Returns whether it has more levels than on and off. */
  default boolean canDim() {
    return true;
  }
}
