package dev.lcd4j.internal.screen;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.bus.Interrupts;
import dev.lcd4j.internal.screen.Recovery.Needs;
import dev.lcd4j.internal.text.TerminalEmulator;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Carries out a display's calls, one at a time. {@link #update} is the path that they take. */
public final class Updater {
  // Fair, so that a busy writer cannot starve a repair or close().
  private final ReentrantLock lock = new ReentrantLock(true);
  private final Bus bus;
  private final Content content;
  private final Painter painter;
  private final Log log;
  private final Recovery recovery;
  private final RepairTimer timer;
  private @Nullable AnimationLoop animation;
  private boolean closed;

  public Updater(Bus bus, Content content, Painter painter, Duration repairInterval) {
    this.bus = bus;
    this.content = content;
    this.painter = painter;
    log = new Log(bus.clock());
    recovery = new Recovery(bus, painter, log);
    timer = new RepairTimer(repairInterval, this::repairInBackground);
  }

  /** Opens the bus and starts the module. If that fails, no pin stays claimed. */
  public void open(Timing timing, boolean keepsScreen) {
    Interrupts.ignoringInterrupts(() -> openBus(timing));
    try {
      bringUp(keepsScreen ? Needs.TAKE_OVER : Needs.START);
    } catch (RuntimeException | Error e) {
      try (bus) {
        throw e;
      }
    }
    timer.start();
  }

  private void openBus(Timing timing) {
    Colour colour = content.backlight().shown();
    boolean lit = colour.equals(Colour.WHITE);
    // A colour follows later, and white would flash until then.
    if (content.backlight().isKept() || !(lit || colour.equals(Colour.BLACK))) {
      bus.openKeepingLight(timing);
    } else {
      bus.open(timing, lit);
    }
  }

  /** One call: lock, change the content, paint, handle a fault, unlock, tell the listeners. */
  private void update(Consumer<Content> change, Consumer<Content> paint) {
    lockIfOpen();
    try {
      change.accept(content);
      send(paint);
    } finally {
      unlock();
    }
  }

  private void lockIfOpen() {
    lock.lock();
    if (closed) {
      lock.unlock();
      throw new IllegalStateException("The display is closed.");
    }
  }

  private void send(Consumer<Content> paint) {
    // A port that logs to this display calls in mid-transfer. That change shows with the next.
    if (lock.getHoldCount() == 1) {
      recovery.withRepair(content, () -> paint.accept(content));
    }
  }

  /** Other people's code, such as the log, runs only once the lock is free. */
  private void unlock() {
    lock.unlock();
    if (!lock.isHeldByCurrentThread()) {
      log.deliver();
      bus.afterCall();
    }
  }

  public void change(Consumer<Content> change) {
    update(change, painter::update);
  }

  /** Makes a change to the whole screen, which ends any animation. */
  public void replace(Consumer<Content> change) {
    update(change.andThen(unused -> endAnimation()), painter::update);
  }

  public void clear() {
    update(
        unused -> {
          endAnimation();
          content.cursor().clear();
        },
        painter::clear);
  }

  public void moveCursor(int row, int column) {
    update(unused -> content.cursor().moveTo(row, column), painter::updateWithCursor);
  }

  /** Makes a change after which the controller must be set up again, as waking it does. */
  public void changeAndRestore(Consumer<Content> change) {
    update(change, painter::restore);
  }

  public void changeBacklight(UnaryOperator<BacklightState> change) {
    lockIfOpen();
    BacklightState before = content.backlight();
    try {
      content.setBacklight(change.apply(before));
      send(painter::updateBacklight);
    } catch (UnsupportedOperationException unreachable) {
      content.setBacklight(before); // Or every repair would fail from now on.
      throw unreachable;
    } finally {
      unlock();
    }
  }

  /** Takes what draws each tick's frame, and returns it as a change to the content. */
  public AnimationLoop animate(Duration period, LongFunction<Consumer<Content>> frames) {
    AnimationLoop loop = new AnimationLoop(this, log, frames);
    lockIfOpen();
    try {
      endAnimation();
      animation = loop;
    } finally {
      unlock();
    }
    loop.tick(0);
    loop.tickUntilStopped(bus.clock().every(period, loop::tick));
    return loop;
  }

  void showFrame(AnimationLoop loop, Consumer<Content> frame) {
    lock.lock();
    try {
      if (!loop.isStopped()) {
        frame.accept(content);
        send(painter::update);
      }
    } finally {
      unlock();
    }
  }

  void stop(AnimationLoop loop) {
    lock.lock();
    try {
      loop.markStopped();
    } finally {
      unlock();
    }
  }

  private void endAnimation() {
    if (animation != null) {
      animation.markStopped();
      animation = null;
    }
  }

  public Writer terminal(TerminalEmulator emulator) {
    return new TerminalWriter(text -> type(emulator, text), this::catchUp);
  }

  private void type(TerminalEmulator emulator, CharSequence text) {
    log.deliveringElsewhere(() -> change(unused -> emulator.type(text)));
  }

  private void catchUp() {
    lock.lock();
    try {
      if (!closed) {
        send(painter::update);
      }
    } finally {
      log.deliveringElsewhere(this::unlock);
    }
  }

  public Set<Button> buttons() {
    return read(bus::readButtons);
  }

  public List<String> readBack(Rom rom) {
    lockIfOpen();
    try {
      if (!content.modes().isAwake()) {
        throw new IllegalStateException("The module cannot be read until it is awake.");
      }
      return read(() -> painter.read(content, rom));
    } finally {
      unlock();
    }
  }

  private <T> T read(Supplier<T> reading) {
    AtomicReference<T> result = new AtomicReference<>();
    lockIfOpen();
    try {
      recovery.withRepair(content, () -> result.set(reading.get()));
      return requireNonNull(result.get());
    } finally {
      unlock();
    }
  }

  public String snapshot(String kindOfModule) {
    lock.lock();
    try {
      return painter.snapshot(content, kindOfModule);
    } finally {
      unlock();
    }
  }

  public boolean recall(String kindOfModule, String snapshot) {
    lockIfOpen();
    try {
      return painter.recall(content, kindOfModule, snapshot);
    } finally {
      unlock();
    }
  }

  public void restart() {
    bringUp(Needs.START);
  }

  public void repair() {
    bringUp(Needs.RESTORE);
  }

  private void bringUp(Needs step) {
    lockIfOpen();
    try {
      if (step == Needs.RESTORE) {
        recovery.awaitPower(); // It may have come back only this moment.
      }
      recovery.bringUp(step, content);
    } finally {
      unlock();
    }
  }

  private void repairInBackground() {
    lock.lock();
    try {
      try {
        if (!closed) {
          recovery.bringUp(Needs.RESTORE, content);
        }
      } finally {
        unlock();
      }
    } catch (RuntimeException | Error e) { // There is no caller to throw to.
      log.fault("Cannot repair the display", e);
      log.deliver();
    }
  }

  public long repairCount() {
    return recovery.repairs();
  }

  public void close() {
    lock.lock();
    boolean interrupted = Thread.interrupted(); // Some pins and ports give up when they see it.
    try {
      if (!closed) {
        closed = true;
        endAnimation();
        bus.close();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      try {
        unlock();
      } finally {
        timer.stop();
      }
    }
  }
}
