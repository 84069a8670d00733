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
  private volatile @Nullable Thread stoppedBy;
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
    Thread stopper = loop == null ? null : loop.stoppedBy;
    return stopper != null && !stopper.equals(Thread.currentThread());
  }

  void start(Clock clock, Duration period) {
    tick(0);
    synchronized (this) {
      if (stoppedBy == null) {
        stopTicks = clock.every(period, this::tick);
      }
    }
  }

  private void tick(long tick) {
    try {
      if (stoppedBy == null) {
        updater.showFrame(this, draw(tick));
      }
    } catch (Exception | Error e) {
      if (stoppedBy == null && e instanceof LcdException) {
        log.fault("Cannot show an animation's frame", e);
      } else if (stoppedBy == null) {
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
    stoppedBy = Thread.currentThread();
    stopTicks.run();
  }

  public void stop() {
    updater.stop(this);
  }
}
