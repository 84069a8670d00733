package dev.lcd4j.mock;

/**
 * How often one rule was broken.
 *
 * @param first the first time
 * @param count how many times in all
 */
public record FaultCount(Fault first, long count) {
  /** {@return a line for people} */
  @Override
  public String toString() {
    String times = count == 1 ? "1 time, at " : count + " times, first at ";
    return first.describe(times + Fault.format(first.time()));
  }
}
