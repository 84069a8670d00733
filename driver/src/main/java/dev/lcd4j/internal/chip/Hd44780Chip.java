package dev.lcd4j.internal.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Register;
import dev.lcd4j.controller.Direction;
import dev.lcd4j.controller.Hd44780;
import dev.lcd4j.controller.Hd44780.Format;
import java.time.Duration;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An HD44780 as a display uses it. Its relatives extend this with what they do otherwise. */
class Hd44780Chip implements Chip {
  static final int CLEAR = 0x01;

  /** What a relative's first instruction is given; one user's ST7032 needed it. */
  static final Duration SETTLING = Duration.ofMillis(2);

  private static final int EIGHT_BIT_FUNCTION_SET = 0x30;
  private static final int TWO_LINES = 0x08;
  private static final int SHORT_CYCLES = 10;
  private static final int LINE_LENGTH = 40;
  private static final int SECOND_LINE = 0x40;

  final Bus bus;
  private final Hd44780 instructions;
  private final Format format;
  private final int kilohertz;

  Hd44780Chip(ModuleSpec module, Bus bus, int kilohertz) {
    this.bus = bus;
    this.kilohertz = kilohertz;
    instructions = new Hd44780(bus, kilohertz);
    format = module.map().isOneLineMode() ? Format.ONE_LINE : Format.TWO_LINES;
  }

  @Override
  public Hd44780 instructions() {
    return instructions;
  }

  @Override
  public void start(Modes modes) {
    instructions.start(format);
  }

  @Override
  public void takeOver(Modes modes) {
    awaitPower();
    resynchronise(modes);
  }

  @Override
  public void resynchronise(Modes modes) {
    instructions.resynchronise(format);
  }

  @Override
  public void apply(Modes wanted, @Nullable Modes sent) {
    if (sent != null && sent.visible() == wanted.visible() && sent.cursor() == wanted.cursor()) {
      return;
    }
    if (wanted.visible()) {
      instructions.displayOn(wanted.cursor());
    } else {
      instructions.displayOff();
    }
  }

  @Override
  public IntStream addresses() {
    return IntStream.iterate(0, this::following).limit(2L * LINE_LENGTH);
  }

  @Override
  public int next(int address) {
    return following(address);
  }

  private int following(int address) {
    if (format == Format.ONE_LINE) {
      return (address + 1) % (2 * LINE_LENGTH);
    }
    boolean endOfLine = address % SECOND_LINE == LINE_LENGTH - 1;
    return endOfLine ? ~address & SECOND_LINE : address + 1;
  }

  /** Returns a lower speed. One near or beyond the limits is judged as the user gave it. */
  static int slowed(int kilohertz, double factor) {
    return kilohertz < 12 || kilohertz > 2000 ? kilohertz : (int) (kilohertz * factor);
  }

  /** Starts a relative that has no sequence of its own for that. */
  final void takeOverAndClear(Modes modes) {
    takeOver(modes);
    instructions.displayOff();
    clear();
  }

  final void awaitPower() {
    bus.restart();
    bus.clock().waitFor(powerUpTime());
  }

  /** Undoes any shift and entry mode that another program has left. */
  final void writeFromHome() {
    instructions.entryMode(Direction.RIGHT, Hd44780.Moving.CURSOR);
    instructions.returnHome();
  }

  /** Returns Function Set for eight bits and this screen's lines. */
  final int functionSet() {
    return EIGHT_BIT_FUNCTION_SET | (format == Format.ONE_LINE ? 0 : TWO_LINES);
  }

  final Duration cycles(int count) {
    return Duration.ofNanos((count * 1_000_000L + kilohertz - 1) / kilohertz);
  }

  final void send(int instruction) {
    send(instruction, cycles(SHORT_CYCLES));
  }

  final void send(int instruction, Duration busy) {
    bus.write(Register.INSTRUCTION, instruction, busy);
  }
}
