package dev.lcd4j.internal.chip.backlight;

import dev.lcd4j.bus.Board.Dimmer;
import dev.lcd4j.bus.Colour;
import java.util.Optional;

/**
 * A backlight whose transistor is on a PWM pin.
 *
 * @param wired the wiring's own switch, such as a backpack's, which is in series with it
 */
public record PwmBacklight(Dimmer dimmer, Backlight wired) implements Backlight {
  // Three ticks of a Pi's PWM clock. Anything less might round to darkness.
  private static final double FAINTEST = 0.0012;

  @Override
  public Control control() {
    return Control.BRIGHTNESS;
  }

  @Override
  public Optional<Colour> readColour() {
    double share = dimmer.get().orElse(0);
    return share > 0 ? Optional.of(Lightness.dim(Colour.WHITE, share)) : Optional.empty();
  }

  @Override
  public void show(Colour grey) {
    show(grey, 1);
  }

  @Override
  public void show(Colour grey, double share) {
    boolean lit = !grey.equals(Colour.BLACK);
    wired.show(lit ? Colour.WHITE : Colour.BLACK);
    dimmer.set(lit ? Math.max(FAINTEST, share * grey.red() / 0xFF) : 0);
  }
}
