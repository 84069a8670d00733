package dev.lcd4j.internal.screen;

import static dev.lcd4j.internal.screen.Recovery.NO_WORK;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Health;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.text.TerminalEmulator;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Carries out a display's calls. {@link #update} is the path that they take. */
public final class Updater {
  private final Bus bus;
  private final Content content;
  private final Painter painter;
  private final Recovery recovery;
  private final Log log;
  private final Supervisor supervisor;
  // The latest, even if it has stopped: its last drawing may still be running.
  private @Nullable AnimationLoop animation;

  public Updater(Bus bus, Content content, Painter painter, Recovery recovery, FaultPolicy policy) {
    this.bus = bus;
    this.content = content;
    this.painter = painter;
    this.recovery = recovery;
    log = new Log(bus.clock());
    supervisor = new Supervisor(bus, content, recovery, log, policy);
  }

  /** One call: lock, change the content, paint, handle a fault, unlock, tell the listeners. */
  private void update(Consumer<Content> change, Runnable paint) {
    try {
      requireOpen(supervisor.lock());
      if (!AnimationLoop.isLateDrawing()) {
        change.accept(content);
        supervisor.send(paint); // This repairs a fault, or leaves it to the background.
      }
    } finally {
      supervisor.unlock(); // This also tells the log and the health listeners.
    }
  }

  private static void requireOpen(boolean open) {
    if (!open) {
      throw new IllegalStateException("The display is closed.");
    }
  }

  private void paint() {
    painter.update(content);
  }

  /** Opens the bus and starts the module. If that throws, no pin stays claimed. */
  public void open() {
    try {
      try {
        supervisor.lock();
        supervisor.start();
      } finally {
        supervisor.unlock();
      }
    } catch (RuntimeException | Error e) {
      try {
        close();
      } catch (RuntimeException also) {
        e.addSuppressed(also);
      }
      throw e;
    }
  }

  public void change(Consumer<Content> change) {
    update(change, this::paint);
  }

  /** Makes a change to the whole screen, which ends any animation. */
  public void replace(Consumer<Content> change) {
    change(change.andThen(unused -> stopAnimation()));
  }

  public void clear() {
    update(
        unused -> {
          stopAnimation();
          content.cursor().clear();
        },
        () -> painter.clear(content));
  }

  public void moveCursor(int row, int column) {
    update(unused -> content.cursor().moveTo(row, column), () -> painter.updateWithCursor(content));
  }

  /** Makes a change after which the controller must be set up again, as waking it does. */
  public void changeAndRestore(Consumer<Content> change) {
    update(change, () -> painter.restore(content));
  }

  public void changeBacklight(UnaryOperator<BacklightState> change) {
    boolean open = supervisor.lock();
    BacklightState before = content.backlight();
    try {
      requireOpen(open);
      if (!AnimationLoop.isLateDrawing()) {
        learnKeptColour();
        content.setBacklight(change.apply(content.backlight()));
        supervisor.send(() -> painter.updateBacklight(content));
        if (!supervisor.isAway()) {
          painter.backlight().throwIfFailed(!supervisor.isTolerant());
        }
      }
    } catch (UnsupportedOperationException unreachable) {
      content.setBacklight(before); // Or every repair would fail from now on.
      throw unreachable;
    } finally {
      supervisor.unlock();
    }
  }

  public double brightness() {
    boolean open = supervisor.lock();
    try {
      requireOpen(open);
      learnKeptColour();
      return content.backlight().shown().equals(Colour.BLACK)
          ? 0
          : content.backlight().brightness();
    } finally {
      supervisor.unlock();
    }
  }

  /** A backlight that was left as it was found should come back on in that colour. */
  private void learnKeptColour() {
    try {
      if (content.backlight().isKept()) {
        supervisor.send(() -> painter.backlight().readColour().ifPresent(content::keepColour));
      }
    } catch (LcdException unreadable) {
      log.fault("Cannot read the backlight's colour", unreadable);
    }
  }

  /** Takes what draws each tick's frame, and returns it as a change to the content. */
  public AnimationLoop animate(Duration period, LongFunction<Consumer<Content>> frames) {
    AnimationLoop loop = new AnimationLoop(this, log, frames);
    try {
      requireOpen(supervisor.lock());
      if (AnimationLoop.isLateDrawing()) {
        return loop;
      }
      stopAnimation();
      animation = loop;
    } finally {
      supervisor.unlock();
    }
    loop.start(bus.clock(), period);
    return loop;
  }

  private void stopAnimation() {
    if (animation != null) {
      animation.markStopped();
    }
  }

  void showFrame(AnimationLoop loop, Consumer<Content> frame) {
    try {
      if (supervisor.lock() && !loop.isStopped()) {
        frame.accept(content);
        supervisor.send(this::paint);
      }
    } finally {
      supervisor.unlock();
    }
  }

  void stop(AnimationLoop loop) {
    try {
      supervisor.lock();
      loop.markStopped();
    } finally {
      supervisor.unlock();
    }
  }

  public Writer terminal(TerminalEmulator emulator) {
    return new TerminalWriter(text -> change(unused -> emulator.type(text)), this::paintIfOpen);
  }

  private void paintIfOpen() {
    try {
      if (supervisor.lock()) {
        supervisor.send(this::paint);
      }
    } finally {
      supervisor.unlock();
    }
  }

  /** No button is down on a module that is away. */
  public Set<Button> buttons() {
    Set<Button> down = EnumSet.noneOf(Button.class);
    update(unused -> {}, () -> down.addAll(bus.readButtons()));
    return Collections.unmodifiableSet(down);
  }

  public List<String> readBack(Rom rom) {
    List<String> rows = new ArrayList<>();
    update(
        unused -> {
          if (!content.modes().isAwake()) {
            throw new IllegalStateException("The module cannot be read until it is awake.");
          }
        },
        () -> rows.addAll(painter.read(content, rom)));
    if (rows.isEmpty()) {
      throw new LcdException("The module cannot be read now. " + health());
    }
    return List.copyOf(rows);
  }

  public String snapshot(String kindOfModule) {
    try {
      supervisor.lock();
      supervisor.awaitReconnect();
      return painter.snapshot(content, kindOfModule);
    } finally {
      supervisor.unlock();
    }
  }

  public boolean recall(String kindOfModule, String snapshot) {
    try {
      requireOpen(supervisor.lock());
      supervisor.awaitReconnect();
      return painter.recall(content, kindOfModule, snapshot);
    } finally {
      supervisor.unlock();
    }
  }

  public void restart() {
    update(unused -> recovery.requestStart(), NO_WORK);
  }

  public void repair() {
    update(
        unused -> {
          if (!supervisor.isAway()) {
            recovery.awaitPower(); // It may have come back only this moment.
            recovery.requestRestore();
          }
        },
        NO_WORK);
  }

  public Health health() {
    return supervisor.health();
  }

  public long repairCount() {
    return recovery.repairs();
  }

  public void close() {
    try {
      supervisor.lock();
      stopAnimation();
      supervisor.close();
    } finally {
      supervisor.unlock();
    }
  }
}
