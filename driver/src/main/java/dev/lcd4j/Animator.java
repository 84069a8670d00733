package dev.lcd4j;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.internal.screen.Log;
import java.time.Duration;
import java.util.function.LongFunction;

/** Shows a frame for each tick of a clock, whatever the frames before it threw. */
final class Animator implements Animation {
  private final LongFunction<Runnable> frames;
  private final DisplayLock lock;
  private final Log log;

  // Under the lock, so that no frame shows once stop() has returned.
  private boolean stopped;
  private Runnable stopTicks = () -> {};

  /**
   * Makes one that is not yet running.
   *
   * @param frames draws a tick's frame outside the lock, and returns what shows it inside
   */
  Animator(LongFunction<Runnable> frames, DisplayLock lock, Log log) {
    this.frames = frames;
    this.lock = lock;
    this.log = log;
  }

  void start(Clock clock, Duration period) {
    tick(0);
    whileRunning(() -> stopTicks = clock.every(period, this::tick));
  }

  private void tick(long tick) {
    try {
      Runnable show = frames.apply(tick);
      whileRunning(() -> show(show));
    } catch (Exception | Error e) {
      whileRunning(() -> log.bug("An animation's drawing failed", e));
    }
  }

  private void show(Runnable frame) {
    try {
      frame.run();
    } catch (LcdException e) {
      log.fault("Cannot show an animation's frame", e);
    }
  }

  private void whileRunning(Runnable action) {
    lock.runIfOpen(
        () -> {
          if (!stopped) {
            action.run();
          }
        });
  }

  @Override
  public void stop() {
    lock.callEvenIfClosed(
        () -> {
          stopped = true;
          stopTicks.run();
          stopTicks = () -> {};
          return true;
        });
  }
}
