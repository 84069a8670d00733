package dev.lcd4j.mock.internal.vcd;

/** Works out a recording's sampling period from what it states and the times of its edges. */
final class SampleGrid {
  // Analysers that divide 48 MHz (24, 16, 12...) have periods that are no whole nanoseconds.
  private static final double ODD_GRID = 1000.0 / 48;

  // By how much a stated rate may have been rounded.
  private static final double ROUNDING = 1e-3;

  private final long tick;
  private double stated;
  private long first = -1;
  private long last;
  private long divisor;
  private long oddDivisor;
  private boolean onOddGrid = true;

  /** Takes the file's unit of time in nanoseconds, and the samples a second it states, or 0. */
  SampleGrid(long tick, double statedRate) {
    this.tick = tick;
    stated = statedRate > 0 ? 1e9 / statedRate : 0;
  }

  void add(long nanos) {
    if (nanos == 0) {
      return; // The initial values need not lie on the grid.
    }
    if (first < 0) {
      first = nanos;
    } else if (stated > 0 && !isWholeSamples(nanos - last)) {
      stated = 0; // An analyser at that rate could not have seen these two edges.
    }
    last = nanos;
    long distance = nanos - first;
    divisor = gcd(divisor, distance);
    if (onOddGrid) {
      long steps = Math.round(distance / ODD_GRID);
      onOddGrid = Math.abs(steps * ODD_GRID - distance) < 1;
      oddDivisor = gcd(oddDivisor, steps);
    }
  }

  private boolean isWholeSamples(long gap) {
    return Math.abs(gap - Math.rint(gap / stated) * stated) < tick + gap * ROUNDING;
  }

  /** Returns nanoseconds: as stated if the edges bear that out, else the longest that fits them. */
  long period() {
    long found = onOddGrid ? Math.max(divisor, (long) Math.ceil(oddDivisor * ODD_GRID)) : divisor;
    return Math.max(tick, stated > 0 ? (long) Math.ceil(stated) : found);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
