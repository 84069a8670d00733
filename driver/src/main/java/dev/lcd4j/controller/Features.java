package dev.lcd4j.controller;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a module can do. A program that checks these features works with any controller:
 *
 * <pre>{@code
 * lcd.model().features().maxContrast().ifPresent(most -> lcd.setContrast(most / 2));
 * }</pre>
 */
public final class Features {
  /** A way to connect a controller. */
  public enum Link {
    /** Four data lines, D4 to D7, from GPIO pins or a backpack. */
    FOUR_BIT,
    /** Eight data lines, D0 to D7. */
    EIGHT_BIT,
    /** I²C that is built into the controller, with no backpack. */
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

  /**
   * {@return the highest contrast, or nothing if software cannot set the contrast} The lowest is 0.
   */
  public OptionalInt maxContrast() {
    return maxContrast;
  }

  /** {@return whether a potentiometer on the Vo pin sets the contrast} */
  public boolean hasContrastPot() {
    return contrastPot;
  }

  /** {@return its power modes, of which {@link Power#AWAKE} is always one} */
  public Set<Power> powerModes() {
    return Collections.unmodifiableSet(powerModes);
  }

  /** {@return the cursor styles that it can show} */
  public Set<CursorStyle> cursorStyles() {
    return Collections.unmodifiableSet(cursorStyles);
  }

  /** {@return whether it has a /RESET pin} */
  public boolean hasResetLine() {
    return resetLine;
  }

  /**
   * {@return how many custom characters one controller holds, which is its number of CGRAM slots}
   */
  public int glyphSlots() {
    return glyphSlots;
  }

  /** {@return the voltage that it needs for a logic high when it runs on 5 V} A Pi gives 3.3 V. */
  public double inputHighVolts() {
    return inputHighVolts;
  }
}
