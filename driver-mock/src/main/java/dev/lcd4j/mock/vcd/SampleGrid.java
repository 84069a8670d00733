package dev.lcd4j.mock.vcd;

/** Works out a recording's sampling period from the times of its edges. */
final class SampleGrid {
  // Analysers that divide 48 MHz (24, 16, 12...) have periods that are no whole nanoseconds.
  private static final double ODD_GRID = 1000.0 / 48;

  private long first = -1;
  private long divisor;
  private long oddDivisor;
  private boolean onOddGrid = true;

  void add(long nanos) {
    if (nanos == 0) {
      return; // The initial values need not lie on the grid.
    }
    if (first < 0) {
      first = nanos;
    }
    long distance = nanos - first;
    divisor = gcd(divisor, distance);
    if (onOddGrid) {
      long steps = Math.round(distance / ODD_GRID);
      onOddGrid = Math.abs(steps * ODD_GRID - distance) < 1;
      oddDivisor = gcd(oddDivisor, steps);
    }
  }

  /** Returns the longest period, in nanoseconds, that fits every edge so far. */
  long period() {
    return onOddGrid ? Math.max(divisor, (long) Math.ceil(oddDivisor * ODD_GRID)) : divisor;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
