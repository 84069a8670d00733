package dev.lcd4j.cli.setup;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayConfig;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.Light;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts patterns on the display, and holds it while the user looks. */
final class Viewer {
  private final Machine machine;
  private final Draft draft;
  private final Dialogue dialogue;
  private boolean mayUseBacklightChip;
  private @Nullable Display display;
  private boolean stopped;

  Viewer(Machine machine, Draft draft, Dialogue dialogue) {
    this.machine = machine;
    this.draft = draft;
    this.dialogue = dialogue;
  }

  /** Such a chip has an address of its own, and is left alone until this is called. */
  void useBacklightChip() {
    mayUseBacklightChip = true;
  }

  /** Starts the display afresh, as the options so far have it, and shows some rows. */
  void show(Model model, List<String> rows) {
    draw(model, rows);
    machine.screen().ifPresent(dialogue::print);
  }

  private synchronized void draw(Model model, List<String> rows) {
    release();
    if (stopped) {
      throw new IllegalStateException("The command is stopping.");
    }
    DisplayConfig config = draft.config();
    Bus bus =
        config.wiring().orElseThrow() instanceof GpioWiring pins
            ? machine.connect(pins)
            : machine.connect(draft, I2cAddress.parse(draft.text(Option.I2C).orElseThrow()));
    DisplayOptions options = config.options().repairEvery(Duration.ZERO);
    if (Backlight.hasOwnChip(model.light()) && !mayUseBacklightChip) {
      display = Display.open(model.withLight(Light.NONE), bus);
    } else {
      display = Display.open(model, bus, options);
    }
    display.show(rows.toArray(String[]::new));
  }

  synchronized void release() {
    Display held = display;
    display = null;
    if (held != null) {
      held.close();
    }
  }

  /** Releases the display for good. Any thread may call this. */
  synchronized void stop() {
    stopped = true;
    release();
  }
}
