package dev.lcd4j.demo;

import dev.lcd4j.frame.Frame;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/** The time, in the biggest digits that fit. */
public final class ClockDemo implements Demo {
  @Override
  public void draw(Frame frame, long tick) {
    LocalTime now = LocalTime.now(ZoneId.systemDefault());
    String time = DateTimeFormatter.ofPattern("HH:mm:ss").format(now);
    if (frame.rows() == 1 || frame.columns() < 16 || frame.columns() >= 24) {
      frame.bigDigits(time); // Where they do not fit, it falls back to small ones.
      return;
    }
    frame.bigDigits(time.substring(0, 5).replace(':', now.getSecond() % 2 == 0 ? ':' : ' '));
    if (frame.columns() >= 20) {
      frame.row(frame.rows() - 1).textRight(time.substring(6));
    }
  }
}
