package dev.lcd4j.demo;

import dev.lcd4j.frame.Frame;
import java.util.Arrays;

/** A scrolling row, with a bar and a wave where there is room. */
public final class MarqueeDemo implements Demo {
  private static final String TEXT = "lcd4j scrolls any text: Café ♥ Łódź → Привет, 21.5 °C";

  @Override
  public void draw(Frame frame, long tick) {
    frame.row(0).marquee(TEXT, tick);
    if (frame.rows() > 1) {
      int dots = frame.columns() * 5;
      frame.row(1).bar((tick % dots + 1.0) / dots);
    }
    if (frame.rows() > 2) {
      double[] wave = new double[frame.columns()];
      Arrays.setAll(wave, column -> 0.5 + Math.sin((column + tick) / 2.0) / 2);
      frame.row(2).sparkline(wave);
      frame.row(3).textCentered("step " + tick);
    }
  }
}
