package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.Power;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.internal.bus.Interrupts;
import dev.lcd4j.internal.chip.Chip;
import dev.lcd4j.internal.chip.Chips;
import dev.lcd4j.internal.chip.ModuleSpec;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.screen.BacklightState;
import dev.lcd4j.internal.screen.CheckedChip;
import dev.lcd4j.internal.screen.Content;
import dev.lcd4j.internal.screen.Log;
import dev.lcd4j.internal.screen.Painter;
import dev.lcd4j.internal.screen.RepairTimer;
import dev.lcd4j.internal.screen.Repairs;
import dev.lcd4j.internal.text.CellGrid;
import dev.lcd4j.internal.text.TerminalEmulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;

/** Carries out a display's changes: each alters the content and reaches the module as one step. */
final class Updater {
  private final Model model;
  private final Bus bus;
  private final Content content;
  private final Painter painter;
  private final Log log;
  private final Repairs repairs;
  private final RepairTimer timer;
  private final DisplayLock lock = new DisplayLock(this::afterCall);
  private Runnable stopAnimation = () -> {};

  /** Opens the bus and starts the module. If that fails, no pin stays claimed. */
  Updater(Model model, Bus bus, Backlight light, DisplayOptions options) {
    this.model = model;
    this.bus = bus;
    content = options.firstContent(new CellGrid(model.rows(), model.columns(), model.rom()));
    List<CheckedChip> chips = chips(model, bus, options);
    painter = new Painter(bus, chips, model.addressMap(), light, content);
    log = new Log(bus.clock());
    repairs = new Repairs(painter::restore, bus, chips.get(0).powerUpTime(), log);
    timer = new RepairTimer(options.repairInterval, this::repairOrLog);
    Interrupts.ignoringInterrupts(Repairs.asSupplier(this::openBus));
    try {
      lock.run(() -> repairs.persist(options.keepsScreen ? painter::takeOver : painter::start));
    } catch (RuntimeException | Error e) {
      try (bus) {
        throw e;
      }
    }
    if (!options.repairInterval.isZero()) {
      timer.start();
    }
  }

  private static List<CheckedChip> chips(Model model, Bus bus, DisplayOptions options) {
    int kilohertz = options.kilohertz.orElse(model.controller().slowestKilohertz());
    ModuleSpec module = new ModuleSpec(model.addressMap(), model.rom(), model.supply());
    List<CheckedChip> chips = new ArrayList<>();
    for (int index = 0; index < model.addressMap().controllers(); index++) {
      Chip chip = Chips.of(model.controller(), module, bus, kilohertz);
      chips.add(new CheckedChip(chip, bus, index, model.features().glyphSlots()));
    }
    return chips;
  }

  private void openBus() {
    Colour colour = content.lighting().shown();
    boolean lit = colour.equals(Colour.WHITE);
    // A colour follows later, and white would flash until then.
    if (content.lighting().isKept() || !(lit || colour.equals(Colour.BLACK))) {
      bus.openKeepingLight(model.timing());
    } else {
      bus.open(model.timing(), lit);
    }
  }

  private void afterCall() {
    log.deliver();
    bus.afterCall();
  }

  private void afterTyping() {
    log.deliverElsewhere();
    bus.afterCall();
  }

  private void send(Runnable work) {
    // A nested call comes in the middle of a transfer. Its change shows with the next.
    if (!lock.isNested()) {
      repairs.guard(work);
    }
  }

  void change(Consumer<Content> change) {
    change(change, painter::update);
  }

  private void change(Consumer<Content> change, Runnable work) {
    lock.run(() -> apply(change, work));
  }

  private void apply(Consumer<Content> change, Runnable work) {
    change.accept(content);
    send(work);
  }

  /** Makes a change to the whole screen, which ends any animation. */
  void replace(Consumer<Content> change) {
    change(change.andThen(unused -> stopAnimation.run()));
  }

  void clear() {
    change(
        unused -> {
          stopAnimation.run();
          content.cursor().clear();
        },
        painter::clear);
  }

  void moveCursor(int row, int column) {
    change(unused -> content.cursor().moveTo(row, column), painter::updateWithCursor);
  }

  void changeLight(UnaryOperator<BacklightState> change) {
    lock.run(
        () -> {
          BacklightState before = content.lighting();
          try {
            apply(unused -> content.changeLighting(change), painter::updateLight);
          } catch (UnsupportedOperationException unreachable) {
            content.changeLighting(unused -> before); // Or every repair would fail from now on.
            throw unreachable;
          }
        });
  }

  void setPower(Power power) {
    change(unused -> content.changeModes(modes -> modes.withPower(power)), painter::restore);
  }

  /** Takes what gives each tick's change. */
  Animation animate(Duration period, LongFunction<Consumer<Content>> changes) {
    Animator animator =
        new Animator(
            tick -> {
              Consumer<Content> change = changes.apply(tick);
              return () -> apply(change, painter::update);
            },
            lock,
            log);
    lock.run(
        () -> {
          stopAnimation.run();
          stopAnimation = animator::stop;
        });
    animator.start(bus.clock(), period);
    return animator;
  }

  Terminal newTerminal() {
    return terminalOf(new TerminalEmulator(content.cursor()));
  }

  Terminal newTerminal(UnaryOperator<Frame> area) {
    return terminalOf(TerminalEmulator.onArea(content.cells(), area));
  }

  private Terminal terminalOf(TerminalEmulator emulator) {
    return new Terminal(
        text ->
            lock.run(
                () -> apply(unused -> emulator.type(text), painter::update), this::afterTyping),
        () -> lock.runIfOpen(() -> send(painter::update), this::afterTyping));
  }

  Set<Button> buttons() {
    return lock.call(() -> repairs.guard(bus::readButtons));
  }

  List<String> readBack() {
    return lock.call(
        () -> {
          if (!content.modes().isAwake()) {
            throw new IllegalStateException("The module cannot be read until it is awake.");
          }
          return repairs.guard(() -> painter.read(model.rom()));
        });
  }

  String snapshot() {
    return lock.callEvenIfClosed(() -> painter.snapshot(kindOfModule()));
  }

  boolean recall(String snapshot) {
    return lock.call(() -> painter.recall(kindOfModule(), snapshot));
  }

  private String kindOfModule() {
    return model.columns() + "x" + model.rows() + " " + model.controller() + " " + model.rom();
  }

  void restart() {
    lock.run(() -> repairs.persist(painter::start));
  }

  void repair() {
    lock.run(repairs::repairAfterPowerUp);
  }

  // The timer's thread has no caller to throw to.
  private void repairOrLog() {
    try {
      lock.runIfOpen(repairs::repair);
    } catch (RuntimeException | Error e) {
      lock.runIfOpen(() -> log.fault("Cannot repair the display", e), log::deliver);
    }
  }

  long repairCount() {
    return lock.callEvenIfClosed(repairs::count);
  }

  void close() {
    try {
      lock.close(
          () -> {
            try (bus) {
              stopAnimation.run();
            }
          });
    } finally {
      timer.stop();
    }
  }
}
