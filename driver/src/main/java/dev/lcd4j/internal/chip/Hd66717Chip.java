package dev.lcd4j.internal.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.Hd66717;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An HD66717 as a display uses it: up to four lines of twelve. */
final class Hd66717Chip implements Chip {
  private static final int FEWEST_LINES = 2;
  private static final int MOST_LINES = 4;
  private static final int LAST_IN_LINE = 0x0B;
  private static final int LAST_ADDRESS = 0x4B;
  private static final int UPSETTING_ADDRESS = 0x1B;
  private static final int UPPER_BITS = 0x60;

  private final Bus bus;
  private final Hd66717 instructions;
  private final int lines;

  Hd66717Chip(ModuleSpec module, Bus bus, int kilohertz) {
    this.bus = bus;
    instructions = new Hd66717(bus, kilohertz);
    lines = Math.max(FEWEST_LINES, linesUsedBy(module.map()));
    if (lines > MOST_LINES) {
      throw new IllegalArgumentException(
          "An HD66717 shows four lines of twelve, at 00, 10, 20 and 30."
              + " The model's address map has a cell where its controller has no RAM on show.");
    }
  }

  private static int linesUsedBy(AddressMap map) {
    int last = 0;
    for (int cell = 0; cell < map.rows() * map.columns(); cell++) {
      for (var location : map.locations(cell / map.columns(), cell % map.columns())) {
        last = Math.max(last, location.address());
      }
    }
    return (last >> 4) + 1;
  }

  @Override
  public Hd66717 instructions() {
    return instructions;
  }

  @Override
  public void start(Modes modes) {
    instructions.start();
  }

  @Override
  public void takeOver(Modes modes) {
    bus.restart();
    if (bus.signals().contains(Signal.RESET)) {
      bus.setReset(false);
    }
    bus.clock().waitFor(powerUpTime());
    resynchronise(modes);
  }

  @Override
  public void resynchronise(Modes modes) {
    instructions.resynchronise(modes.power());
  }

  @Override
  public void apply(Modes wanted, @Nullable Modes sent) {
    if (sent == null || !sent.contrast().equals(wanted.contrast())) {
      instructions.setContrast(wanted.contrast().orElse(Hd66717.MAX_CONTRAST));
    }
    if (sent == null) {
      instructions.setLines(lines, Set.of());
      instructions.scrollToLine(0);
    }
    if (sent == null || sent.cursor() != wanted.cursor()) {
      instructions.setCursor(wanted.cursor());
    }
    if (sent == null || sent.visible() != wanted.visible()) {
      instructions.show(wanted.visible() ? Set.of(Hd66717.Layer.CHARACTERS) : Set.of());
    }
  }

  @Override
  public IntStream addresses() {
    return IntStream.rangeClosed(0, LAST_ADDRESS).filter(a -> (a & 0xF) <= LAST_IN_LINE);
  }

  // That 10 follows 0B is only inferred, so nothing relies on it.
  @Override
  public int next(int address) {
    return (address & 0xF) == LAST_IN_LINE ? UNKNOWN : address + 1;
  }

  @Override
  public boolean canSet(int address) {
    return address != UPSETTING_ADDRESS;
  }

  @Override
  public void setAddress(int address, int present) {
    if (present != UNKNOWN && (present & UPPER_BITS) == (address & UPPER_BITS)) {
      instructions.setDdramAddressLower(address);
    } else {
      if (present != UNKNOWN
          && ((address & UPPER_BITS) | (present & ~UPPER_BITS)) == UPSETTING_ADDRESS) {
        instructions.setDdramAddressLower(present & UPPER_BITS); // The upper half goes first.
      }
      instructions.setDdramAddress(address);
    }
  }
}
