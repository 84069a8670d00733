package dev.lcd4j.pages;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The values that a number in a menu can take, such as {@code Range.of(15, 25).step(0.5).unit("
 * °C")}. Steps are exact decimals, so three steps of 0.1 give 0.3. A range is immutable.
 */
public final class Range {
  // Beyond this, a double cannot tell one step from the next.
  private static final BigDecimal MOST_STEPS = BigDecimal.TEN.pow(15);

  private final BigDecimal least;
  private final BigDecimal most;
  private final BigDecimal step;
  private final String unit;

  private Range(BigDecimal least, BigDecimal most, BigDecimal step, String unit) {
    if (most.subtract(least).compareTo(step.multiply(MOST_STEPS)) > 0) {
      throw new IllegalArgumentException(
          "A range from %s to %s has too many steps of %s. Give the limits that make sense."
              .formatted(least.doubleValue(), most.doubleValue(), step.doubleValue()));
    }
    this.least = least;
    this.most = most;
    this.step = step;
    this.unit = unit;
  }

  /**
   * {@return a range in steps of 1, with no unit}
   *
   * @param least the lowest value, from which the steps are counted
   * @param most the highest value, which can be chosen even if the last step to it is shorter
   */
  public static Range of(double least, double most) {
    if (!Double.isFinite(least) || !Double.isFinite(most) || least > most) {
      throw new IllegalArgumentException(
          "A range goes from a number up to another, and not from " + least + " to " + most + ".");
    }
    return new Range(decimal(least), decimal(most), BigDecimal.ONE, "");
  }

  /**
   * {@return this range with another step} Numbers are shown with as many decimals as it has.
   *
   * @param step what one key or detent adds, above zero
   */
  public Range step(double step) {
    if (!Double.isFinite(step) || step <= 0) {
      throw new IllegalArgumentException("A step must be above zero, not " + step + ".");
    }
    return new Range(least, most, decimal(step), unit);
  }

  /**
   * {@return this range with a text after each number}
   *
   * @param unit such as {@code "%"}, or {@code " °C"} with its space
   */
  public Range unit(String unit) {
    return new Range(least, most, step, requireNonNull(unit, "unit"));
  }

  // Fifteen digits drop the error of a sum such as 0.1 + 0.2.
  private static BigDecimal decimal(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(15)).stripTrailingZeros();
  }

  long lastStep() {
    return most.subtract(least).divide(step, 0, RoundingMode.CEILING).longValue();
  }

  long nearestStep(double number) {
    if (number >= most.doubleValue()) {
      return lastStep();
    }
    return number > least.doubleValue()
        ? decimal(number).subtract(least).divide(step, 0, RoundingMode.HALF_UP).longValue()
        : 0;
  }

  double valueAt(long steps) {
    return least.add(step.multiply(BigDecimal.valueOf(steps))).min(most).doubleValue();
  }

  boolean holdsOnlyInts() {
    return decimals() == 0
        && least.doubleValue() >= Integer.MIN_VALUE
        && most.doubleValue() <= Integer.MAX_VALUE;
  }

  String format(double number) {
    return Double.isFinite(number)
        ? decimal(number).setScale(decimals(), RoundingMode.HALF_UP).toPlainString() + unit
        : "?";
  }

  private int decimals() {
    return Math.max(Math.max(0, step.scale()), Math.max(least.scale(), most.scale()));
  }
}
