package dev.lcd4j.internal.screen;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.LcdException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Shows a frame for each tick of a clock, whatever the frames before it threw. */
public final class AnimationLoop {
  private static final ThreadLocal<@Nullable AnimationLoop> DRAWING = new ThreadLocal<>();

  private final Updater updater;
  private final Log log;
  private final LongFunction<Consumer<Content>> frames;
  private volatile boolean stopped;
  // Whether it was stopped by anything other than its own drawing.
  private volatile boolean overtaken;
  private Runnable stopTicks = () -> {};

  /** Takes what draws a tick's frame, and returns it as a change to the content. */
  AnimationLoop(Updater updater, Log log, LongFunction<Consumer<Content>> frames) {
    this.updater = updater;
    this.log = log;
    this.frames = frames;
  }

  /**
   * Returns whether the caller is a drawing that another thread has stopped meanwhile, and which
   * must therefore change nothing. A drawing that stops itself may still show a last screen.
   */
  static boolean isLateDrawing() {
    AnimationLoop loop = DRAWING.get();
    return loop != null && loop.overtaken;
  }

  void start(Clock clock, Duration period) {
    tick(0);
    synchronized (this) {
      if (!stopped) {
        stopTicks = clock.every(period, this::tick);
      }
    }
  }

  private void tick(long tick) {
    try {
      if (!stopped) {
        updater.showFrame(this, draw(tick));
      }
    } catch (Exception | Error e) {
      if (overtaken) {
        return; // It may have failed only because the display was closed under it.
      } else if (e instanceof LcdException) {
        log.fault("Cannot show an animation's frame", e);
      } else {
        log.bug("An animation's drawing failed", e);
      }
      log.deliver();
    }
  }

  /** Draws outside the lock, so that a slow drawing holds up nobody else. */
  private Consumer<Content> draw(long tick) {
    AnimationLoop outer = DRAWING.get();
    DRAWING.set(this);
    try {
      return frames.apply(tick);
    } finally {
      DRAWING.set(outer);
    }
  }

  /** The caller holds the display's lock, so no frame is half shown. */
  synchronized void markStopped() {
    stopped = true;
    overtaken = overtaken || !equals(DRAWING.get());
    stopTicks.run();
  }

  boolean isStopped() {
    return stopped;
  }

  public void stop() {
    updater.stop(this);
  }
}
