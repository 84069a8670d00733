package dev.lcd4j.internal.text;

import dev.lcd4j.font.Glyph;

/** Bars and sparklines. */
final class Charts {
  private static final String FROM_THE_LEFT = "▏▍▌▊";
  private static final String FROM_THE_BOTTOM = "▁▂▃▄▅▆▇█";

  private Charts() {}

  static void bar(GridFrame frame, double fraction) {
    int dots = scale(fraction, frame.columns() * Glyph.WIDTH);
    Cell solid = Blocks.solid(frame);
    for (int column = 0; column < frame.columns(); column++, dots -= Glyph.WIDTH) {
      // Without a slot, the bar is rounded to whole cells.
      Cell rounded = dots > Glyph.WIDTH / 2 ? solid : Cell.BLANK;
      boolean partial = dots > 0 && dots < Glyph.WIDTH;
      frame.put(
          0, column, partial ? Blocks.of(frame, FROM_THE_LEFT.charAt(dots - 1), rounded) : rounded);
    }
  }

  static void sparkline(GridFrame frame, double[] fractions) {
    for (int column = 0; column < frame.columns(); column++) {
      int index = fractions.length - frame.columns() + column;
      boolean gap = index < 0 || Double.isNaN(fractions[index]);
      frame.put(0, column, gap ? Cell.BLANK : spark(frame, fractions[index]));
    }
  }

  // Zero is one dot high, which tells it from a gap.
  private static Cell spark(GridFrame frame, double fraction) {
    int level = scale(fraction, Glyph.HEIGHT - 1);
    Cell standIn = level < 6 ? Blocks.ascii(frame, level < 3 ? '_' : '-') : Blocks.solid(frame);
    return Blocks.of(frame, FROM_THE_BOTTOM.charAt(level), standIn);
  }

  private static int scale(double fraction, int steps) {
    return (int) Math.round(Math.max(0, Math.min(1, fraction)) * steps); // NaN rounds to 0.
  }
}
