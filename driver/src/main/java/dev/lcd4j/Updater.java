package dev.lcd4j;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.chip.Chip;
import dev.lcd4j.chip.Chips;
import dev.lcd4j.content.Content;
import dev.lcd4j.controller.Controller;
import dev.lcd4j.controller.Power;
import dev.lcd4j.drawing.CellGrid;
import dev.lcd4j.drawing.Teletype;
import dev.lcd4j.paint.Painter;
import dev.lcd4j.repair.CheckedChip;
import dev.lcd4j.repair.RepairTimer;
import dev.lcd4j.repair.Repairs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Carries out a display's changes: each alters the content and reaches the module as one step. */
final class Updater {
  private final Model model;
  private final Bus bus;
  private final Content content;
  private final Painter painter;
  private final Repairs repairs;
  private final RepairTimer timer;
  private final DisplayLock lock = new DisplayLock();

  /** Opens the bus and starts the module. If that fails, no pin stays claimed. */
  Updater(Model model, Bus bus, DisplayOptions options) {
    this.model = model;
    this.bus = bus;
    content = new Content(new CellGrid(model.rows(), model.columns(), model.rom()));
    content.switchLight(options.backlightOn);
    painter = new Painter(bus, chips(model, bus, options), model.addressMap(), content);
    repairs = new Repairs(painter::restore, bus.clock());
    timer = new RepairTimer(options.repairInterval, () -> lock.runIfOpen(repairs::repairOrLog));
    bus.open(model.timing(), options.backlightOn);
    try {
      restart();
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
    List<CheckedChip> chips = new ArrayList<>();
    for (int index = 0; index < model.addressMap().controllers(); index++) {
      Chip chip = Chips.of(model.controller(), model.addressMap(), bus, kilohertz);
      chips.add(new CheckedChip(chip, bus, index, model.features().glyphSlots()));
    }
    return chips;
  }

  void change(Consumer<Content> change) {
    change(change, painter::update);
  }

  private void change(Consumer<Content> change, Runnable send) {
    lock.run(
        () -> {
          change.accept(content);
          repairs.guard(send);
        });
  }

  void clear() {
    change(content -> content.cursor().clear(), painter::clear);
  }

  void moveCursor(int row, int column) {
    change(content -> content.cursor().moveTo(row, column), painter::updateWithCursor);
  }

  void changeLight(Consumer<Content> change) {
    change(change, painter::updateLight);
  }

  void setPower(Power power) {
    change(content -> content.changeModes(modes -> modes.withPower(power)), painter::restore);
  }

  Terminal newTerminal() {
    Teletype teletype = new Teletype(content.cursor());
    return new Terminal(text -> change(unused -> teletype.type(text)));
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

  void restart() {
    lock.run(() -> repairs.persist(painter::start));
  }

  void repair() {
    lock.run(
        () -> {
          bus.clock().waitFor(Controller.POWER_UP);
          repairs.repair();
        });
  }

  long repairCount() {
    return lock.callEvenIfClosed(repairs::count);
  }

  void close() {
    try {
      lock.close(bus::close);
    } finally {
      timer.stop();
    }
  }
}
