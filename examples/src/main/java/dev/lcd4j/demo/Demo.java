package dev.lcd4j.demo;

import dev.lcd4j.frame.Frame;
import java.time.Duration;

/** An animation that fits any size of screen. */
public interface Demo {
  int TICKS_PER_SECOND = 4;
  Duration PERIOD = Duration.ofSeconds(1).dividedBy(TICKS_PER_SECOND);

  /** Draws one whole screen. The display works out what has changed. */
  void draw(Frame frame, long tick);
}
