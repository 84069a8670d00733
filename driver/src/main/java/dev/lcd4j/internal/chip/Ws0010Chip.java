package dev.lcd4j.internal.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Signal;
import java.time.Duration;

/** A WS0010, which drives an OLED. It passes for an HD44780 except when it is restarted. */
final class Ws0010Chip extends Hd44780Chip {
  private static final int FOUR_BIT_MODE = 0x20;
  private static final int EIGHT_BIT_MODE = 0x30;
  private static final int TEXT_POWER_ON = 0x17;
  private static final int TEXT_POWER_OFF = 0x13;
  private static final int CLEAR_CYCLES = 1550;
  private static final int HOME_CYCLES = 410;
  private static final int UNPOLLED_CYCLES = 50; // Ten, on an oscillator five times too slow.
  private static final int ZEROS_TO_RESYNCHRONISE = 5;
  private static final Duration POWER_UP = Duration.ofMillis(500);
  private static final Duration POWER_SWITCH = Duration.ofNanos(500_000);

  // Runs of zeros may be taken for the resynchronisation, so glyphs use their spare bits.
  private static final int GLYPH_CODES = 0x08;
  private static final int UNUSED_DOTS = 0xE0;

  private final int linesAndFont;

  Ws0010Chip(ModuleSpec module, Bus bus, int kilohertz) {
    super(module, bus, kilohertz);
    linesAndFont = (functionSet() & ~EIGHT_BIT_MODE) | fontTable(module);
  }

  private static int fontTable(ModuleSpec module) {
    return switch (module.rom()) {
      case A00 -> 0b00;
      case WS0010_WESTERN -> 0b01;
      case WS0010_CYRILLIC, CYRILLIC -> 0b10;
      case WESTERN_0B -> 0b11;
      default ->
          throw new IllegalArgumentException(
              "A WS0010 has no font table like ROM %s. It has A00, %s."
                  .formatted(module.rom(), "WS0010_WESTERN, WS0010_CYRILLIC and WESTERN_0B"));
    };
  }

  @Override
  public Duration powerUpTime() {
    return POWER_UP;
  }

  @Override
  public void start(Modes modes) {
    awaitPower();
    chooseFontAnew();
    findFirstNibble();
    instructions().displayOff();
    send(TEXT_POWER_ON, POWER_SWITCH);
    clear();
    writeFromHome();
  }

  @Override
  public void takeOver(Modes modes) {
    awaitPower();
    chooseFontAnew();
    resynchronise(modes);
  }

  @Override
  public void resynchronise(Modes modes) {
    bus.restart();
    bus.clock().waitFor(cycles(CLEAR_CYCLES)); // Noise may have started a Clear.
    findFirstNibble();
    if (modes.isAwake()) {
      send(TEXT_POWER_ON, POWER_SWITCH);
      writeFromHome();
    } else {
      instructions().displayOff();
      send(TEXT_POWER_OFF, POWER_SWITCH);
    }
  }

  /** A later Function Set may be ignored unless the width changes, so this changes it. */
  private void chooseFontAnew() {
    if (!isEightBit()) {
      enterMode(EIGHT_BIT_MODE);
    }
  }

  private void findFirstNibble() {
    enterMode(isEightBit() ? EIGHT_BIT_MODE : FOUR_BIT_MODE);
    bus.trustBusyFlag();
  }

  /**
   * After five zeros a 2 is either the low half of Return Home or, in 8-bit mode, the instruction
   * for 4-bit mode. Either way, two nibbles then make a Function Set.
   */
  private void enterMode(int mode) {
    Duration step = cycles(UNPOLLED_CYCLES);
    for (int zero = 0; zero < ZEROS_TO_RESYNCHRONISE; zero++) {
      bus.writeOnePulse(0, step);
    }
    bus.writeOnePulse(FOUR_BIT_MODE | linesAndFont, cycles(HOME_CYCLES));
    bus.writeOnePulse(mode, step);
    bus.writeOnePulse(linesAndFont << 4, step);
  }

  private boolean isEightBit() {
    return bus.signals().contains(Signal.D0);
  }

  @Override
  public int clearCycles() {
    return CLEAR_CYCLES;
  }

  @Override
  public void clear() {
    send(CLEAR, cycles(CLEAR_CYCLES));
    instructions().setDdramAddress(0); // One driver needed this after Clear.
  }

  // The datasheet gives a line both 64 and 40 cells, so nothing relies on what follows the 40th.
  @Override
  public int next(int address) {
    int next = super.next(address);
    return next == address + 1 ? next : UNKNOWN;
  }

  @Override
  public int glyphCode(int slot) {
    return GLYPH_CODES | slot;
  }

  @Override
  public int glyphRow(int dots) {
    return UNUSED_DOTS | dots;
  }
}
