package dev.lcd4j.internal.screen;

import static dev.lcd4j.internal.screen.Recovery.NO_WORK;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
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

/**
 * Carries out a display's calls. Each takes the path in {@link #update}: it changes the {@link
 * Content}, and the {@link Painter} sends the difference.
 */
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
  private void update(Runnable change, Runnable paint) {
    supervisor.lock();
    try {
      supervisor.requireOpen();
      if (!AnimationLoop.isLateDrawing()) {
        change.run();
        supervisor.send(paint); // This repairs a fault, or leaves it to the background.
      }
    } finally {
      supervisor.unlock(); // This also tells the log and the health listeners.
    }
  }

  private void paint() {
    painter.update(content);
  }

  /** Opens the bus and starts the module. If that throws, no pin stays claimed. */
  public void open() {
    try {
      supervisor.locked(supervisor::open);
    } catch (RuntimeException | Error e) {
      try {
        close();
      } catch (RuntimeException also) {
        e.addSuppressed(also);
      }
      throw e;
    }
  }

  public void close() {
    supervisor.locked(
        () -> {
          stopAnimation();
          supervisor.close();
        });
  }

  public void change(Consumer<Content> change) {
    update(() -> change.accept(content), this::paint);
  }

  /** Makes a change to the whole screen, which ends any animation. */
  public void replace(Consumer<Content> change) {
    change(change.andThen(unused -> stopAnimation()));
  }

  public void clear() {
    update(
        () -> {
          stopAnimation();
          content.cursor().clear();
        },
        () -> painter.clear(content));
  }

  public void moveCursor(int row, int column) {
    update(() -> content.cursor().moveTo(row, column), () -> painter.updateWithCursor(content));
  }

  /** Makes a change after which the controller must be set up again, as waking it does. */
  public void changeAndRestore(Consumer<Content> change) {
    update(() -> change.accept(content), () -> painter.restore(content));
  }

  // These two only tell Recovery what the module needs. It does that before any work, even none.
  public void restart() {
    update(recovery::requestStart, NO_WORK);
  }

  public void repair() {
    update(supervisor::requestRepair, NO_WORK);
  }

  /** As {@link #update}, but a fault of the backlight alone is this call's fault too. */
  public void changeBacklight(UnaryOperator<BacklightState> change) {
    supervisor.lock();
    BacklightState before = content.backlight();
    try {
      supervisor.requireOpen();
      if (!AnimationLoop.isLateDrawing()) {
        content.setBacklight(change.apply(knownBacklight()));
        supervisor.send(() -> painter.updateBacklight(content));
        supervisor.throwIfBacklightFailed();
      }
    } catch (UnsupportedOperationException unreachable) {
      content.setBacklight(before);
      throw unreachable;
    } finally {
      supervisor.unlock();
    }
  }

  public double brightness() {
    return supervisor.query(
        () -> {
          supervisor.requireOpen();
          return knownBacklight().shownBrightness();
        });
  }

  /** Returns the backlight's state. One that was left as it was found is read first. */
  private BacklightState knownBacklight() {
    try {
      if (content.backlight().isKept()) {
        supervisor.send(() -> painter.backlight().readColour().ifPresent(content::keepColour));
      }
    } catch (LcdException unreadable) {
      log.fault("Cannot read the backlight's colour", unreadable);
    }
    return content.backlight();
  }

  /** Starts an animation. The function draws a tick's frame, as a change to the content. */
  public AnimationLoop animate(Duration period, LongFunction<Consumer<Content>> frames) {
    AnimationLoop loop = new AnimationLoop(this, log, frames);
    supervisor.locked(
        () -> {
          supervisor.requireOpen();
          if (AnimationLoop.isLateDrawing()) {
            loop.markStopped();
          } else {
            stopAnimation();
            animation = loop;
          }
        });
    loop.start(bus.clock(), period);
    return loop;
  }

  void showFrame(AnimationLoop loop, Consumer<Content> frame) {
    supervisor.locked(
        () -> {
          if (!loop.isStopped()) {
            frame.accept(content);
            supervisor.send(this::paint);
          }
        });
  }

  void stop(AnimationLoop loop) {
    supervisor.locked(loop::markStopped);
  }

  private void stopAnimation() {
    if (animation != null) {
      animation.markStopped();
    }
  }

  public Writer terminal(TerminalEmulator emulator) {
    return new TerminalWriter(
        text -> update(() -> emulator.type(text), this::paint),
        () -> supervisor.locked(() -> supervisor.send(this::paint)));
  }

  /** No button is down on a module that is away. */
  public Set<Button> buttons() {
    Set<Button> down = EnumSet.noneOf(Button.class);
    update(NO_WORK, () -> down.addAll(bus.readButtons()));
    return Collections.unmodifiableSet(down);
  }

  public List<String> readBack(Rom rom) {
    List<String> rows = new ArrayList<>();
    update(this::requireAwake, () -> rows.addAll(painter.read(content, rom)));
    if (rows.isEmpty()) {
      throw new LcdException("The module cannot be read now. " + health());
    }
    return List.copyOf(rows);
  }

  private void requireAwake() {
    if (!content.modes().isAwake()) {
      throw new IllegalStateException("The module cannot be read until it is awake.");
    }
  }

  public String snapshot(String kindOfModule) {
    return supervisor.query(
        () -> {
          supervisor.awaitReconnect();
          return painter.snapshot(content, kindOfModule);
        });
  }

  public boolean recall(String kindOfModule, String snapshot) {
    return supervisor.query(
        () -> {
          supervisor.requireOpen();
          supervisor.awaitReconnect();
          return painter.recall(content, kindOfModule, snapshot);
        });
  }

  public Health health() {
    return supervisor.health();
  }

  public long repairCount() {
    return recovery.repairs();
  }
}
