package dev.lcd4j.chip;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.content.Modes;
import dev.lcd4j.controller.Hd44780;
import dev.lcd4j.controller.Hd44780.Format;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An HD44780 as a display uses it. */
final class Hd44780Chip implements Chip {
  private static final int LINE_LENGTH = 40;
  private static final int SECOND_LINE = 0x40;

  private final Hd44780 instructions;
  private final Format format;

  Hd44780Chip(Bus bus, boolean oneLine, int kilohertz) {
    instructions = new Hd44780(bus, kilohertz);
    format = oneLine ? Format.ONE_LINE : Format.TWO_LINES;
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
    return IntStream.iterate(0, this::next).limit(2L * LINE_LENGTH);
  }

  @Override
  public int next(int address) {
    if (format == Format.ONE_LINE) {
      return (address + 1) % (2 * LINE_LENGTH);
    }
    boolean endOfLine = address % SECOND_LINE == LINE_LENGTH - 1;
    return endOfLine ? ~address & SECOND_LINE : address + 1;
  }
}
