package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.LcdException;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** Shows a frame for each tick of a clock, whatever the frames before it threw. */
public final class AnimationLoop {
  private final Updater updater;
  private final Log log;
  private final LongFunction<Consumer<Content>> frames;
  private volatile boolean stopped;
  private Runnable stopTicks = () -> {};

  /** Takes what draws a tick's frame, and returns it as a change to the content. */
  AnimationLoop(Updater updater, Log log, LongFunction<Consumer<Content>> frames) {
    this.updater = updater;
    this.log = log;
    this.frames = frames;
  }

  /** Draws outside the lock, so that a slow drawing holds up nobody else. */
  void tick(long tick) {
    try {
      show(frames.apply(tick));
    } catch (Exception | Error e) {
      if (!stopped) {
        log.bug("An animation's drawing failed", e);
      }
    }
    log.deliver();
  }

  private void show(Consumer<Content> frame) {
    try {
      updater.showFrame(this, frame);
    } catch (LcdException e) {
      log.fault("Cannot show an animation's frame", e);
    }
  }

  boolean isStopped() {
    return stopped;
  }

  synchronized void tickUntilStopped(Runnable stopTicks) {
    this.stopTicks = stopTicks;
    if (stopped) {
      stopTicks.run();
    }
  }

  /** The caller holds the display's lock, so no frame is half shown. */
  synchronized void markStopped() {
    stopped = true;
    stopTicks.run();
  }

  public void stop() {
    updater.stop(this);
  }
}
