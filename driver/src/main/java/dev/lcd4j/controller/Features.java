package dev.lcd4j.controller;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a module can do. Ask this instead of asking which controller it has:
 *
 * <pre>{@code
 * lcd.model().features().maxContrast().ifPresent(most -> lcd.setContrast(most / 2));
 * }</pre>
 */
public final class Features {
  /** A way to connect a controller. */
  public enum Link {
    /** D4 to D7, from GPIO pins or a backpack. */
    FOUR_BIT,
    /** D0 to D7. */
    EIGHT_BIT,
    /** The controller's own I²C. */
    I2C
  }

  // Only ControllerType's constants set these, through the methods below.
  private final Set<Link> links;
  private final Set<Power> powerModes = EnumSet.of(Power.AWAKE);
  private final Set<CursorStyle> cursorStyles =
      EnumSet.complementOf(EnumSet.of(CursorStyle.INVERTED));
  private OptionalInt maxContrast = OptionalInt.empty();
  private boolean contrastPot;
  private boolean resetLine;
  private int glyphSlots = 8;
  private double inputHighVolts;

  Features(Link... links) {
    this.links = EnumSet.copyOf(List.of(links));
  }

  Features contrastUpTo(int most) {
    maxContrast = OptionalInt.of(most);
    return this;
  }

  Features contrastByPot() {
    contrastPot = true;
    return this;
  }

  Features alsoPower(Power... modes) {
    Collections.addAll(powerModes, modes);
    return this;
  }

  Features alsoCursor(CursorStyle style) {
    cursorStyles.add(style);
    return this;
  }

  Features resetLine() {
    resetLine = true;
    return this;
  }

  Features onlyGlyphSlots(int count) {
    glyphSlots = count;
    return this;
  }

  Features highFrom(double volts) {
    inputHighVolts = volts;
    return this;
  }

  /** {@return the ways in which it can be connected} */
  public Set<Link> links() {
    return Collections.unmodifiableSet(links);
  }

  /** {@return the highest contrast, if an instruction sets that; the lowest is 0} */
  public OptionalInt maxContrast() {
    return maxContrast;
  }

  /** {@return whether a voltage on the Vo pin sets the contrast} */
  public boolean hasContrastPot() {
    return contrastPot;
  }

  /** {@return its power modes, of which {@link Power#AWAKE} is always one} */
  public Set<Power> powerModes() {
    return Collections.unmodifiableSet(powerModes);
  }

  /** {@return the looks that its cursor can have} */
  public Set<CursorStyle> cursorStyles() {
    return Collections.unmodifiableSet(cursorStyles);
  }

  /** {@return whether it has a /RESET pin} */
  public boolean hasResetLine() {
    return resetLine;
  }

  /** {@return how many different glyphs one controller can show beside its ROM} */
  public int glyphSlots() {
    return glyphSlots;
  }

  /** {@return the least voltage that it takes for a high on a 5 V supply; a Pi gives 3.3} */
  public double inputHighVolts() {
    return inputHighVolts;
  }
}
