package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.drawing.CellGrid;
import dev.lcd4j.drawing.TextCursor;
import dev.lcd4j.screen.Chip;
import dev.lcd4j.screen.Glass;
import dev.lcd4j.screen.RepairTimer;
import dev.lcd4j.screen.Repairs;
import dev.lcd4j.screen.Settings;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** A display's parts, the lock over them, and their lifetime. */
final class Engine {
  final TextCursor page;
  final Settings settings = new Settings();
  final Glass glass;
  final Repairs repairs;

  private final Bus bus;
  private final RepairTimer timer;

  // Fair, so that a busy writer cannot starve the repair thread or close().
  private final ReentrantLock lock = new ReentrantLock(true);
  private boolean closed;

  /** Opens the bus and starts the module. If that fails, no pin stays claimed. */
  Engine(Model model, Bus bus, DisplayOptions options) {
    this.bus = bus;
    int kilohertz = options.kilohertz.orElse(model.controller().slowestKilohertz());
    List<Chip> chips = Chip.of(model.controller(), model.addressMap(), bus, kilohertz);
    settings.backlight = options.backlightOn;
    page = new TextCursor(new CellGrid(model.rows(), model.columns(), model.rom()));
    glass = new Glass(bus, chips, model.addressMap(), model.rom(), page, settings);
    repairs = new Repairs(glass, bus.clock());
    timer = new RepairTimer(options.repairInterval, this::repairOnTime);
    bus.open(model.timing(), options.backlightOn);
    try {
      run(() -> repairs.persist(glass::start));
    } catch (RuntimeException | Error e) {
      try (bus) {
        throw e;
      }
    }
    if (!options.repairInterval.isZero()) {
      timer.start();
    }
  }

  /** Changes what is remembered and sends the difference, as one step. */
  void change(Runnable change) {
    change(change, glass::update);
  }

  void change(Runnable change, Runnable send) {
    run(
        () -> {
          change.run();
          repairs.guard(send);
        });
  }

  void run(Runnable action) {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  <T> T call(Supplier<T> action) {
    return locked(
        () -> {
          if (closed) {
            throw new IllegalStateException("The display is closed.");
          }
          return action.get();
        });
  }

  long repairCount() {
    return locked(repairs::count);
  }

  private <T> T locked(Supplier<T> action) {
    boolean interrupted = Thread.interrupted(); // Some pins and ports give up when they see it.
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void repairOnTime() {
    locked(
        () -> {
          if (!closed) {
            repairs.repairOrLog();
          }
          return true;
        });
  }

  void close() {
    try {
      locked(
          () -> {
            if (!closed) {
              closed = true;
              bus.close();
            }
            return true;
          });
    } finally {
      timer.stop();
    }
  }
}
