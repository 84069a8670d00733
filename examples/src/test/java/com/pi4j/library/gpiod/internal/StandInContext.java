package com.pi4j.library.gpiod.internal;

import dev.lcd4j.bench.TimedLines;
import dev.lcd4j.mock.Level;

/**
 * Stands in for Pi4J's native calls, each of which moves one line. It is in Pi4J's package for the
 * sake of GpioLine's constructor: a Mockito mock is too slow to be timed.
 */
public final class StandInContext extends GpioDContext {
  private final TimedLines lines;

  public StandInContext(TimedLines lines) {
    this.lines = lines;
  }

  @Override
  public synchronized GpioLine getOrOpenLine(int offset) {
    return new GpioLine(offset, 1) {
      @Override
      public boolean isUsed() {
        return false;
      }

      @Override
      public void requestOutput(String consumer, int value) {
        setValue(value);
      }

      @Override
      public void setDirectionOutput(int value) {
        setValue(value);
        update();
      }

      @Override
      public void setValue(int value) {
        drive(offset, value == 0 ? Level.LOW : Level.HIGH);
      }

      @Override
      public void setDirectionInput() {
        drive(offset, Level.FLOATING);
        update();
      }

      // After it has turned a line round, libgpiod 1.6 reads its settings back with a second ioctl.
      @Override
      public void update() {
        lines.beginCall();
        lines.endCall();
      }

      @Override
      public int getValue() {
        lines.beginCall();
        boolean high = lines.isHigh(offset);
        lines.endCall();
        return high ? 1 : 0;
      }
    };
  }

  private void drive(int offset, Level level) {
    lines.beginCall();
    lines.drive(offset, level);
    lines.endCall();
  }

  @Override
  public synchronized void closeLine(GpioLine line) {}

  @Override
  public synchronized void close() {}
}
