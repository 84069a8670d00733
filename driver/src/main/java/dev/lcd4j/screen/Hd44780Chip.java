package dev.lcd4j.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Hd44780;
import dev.lcd4j.controller.Hd44780.Format;
import dev.lcd4j.controller.Power;
import java.util.stream.IntStream;

/** An HD44780 as a display uses it. */
final class Hd44780Chip extends Chip {
  private static final int LINE_LENGTH = 40;
  private static final int SECOND_LINE = 0x40;

  private final Hd44780 controller;
  private final Format format;
  private boolean settingsSent;
  private boolean visible;
  private CursorStyle cursor = CursorStyle.HIDDEN;

  Hd44780Chip(Bus bus, int index, boolean oneLine, int kilohertz) {
    super(bus, index, ControllerType.HD44780);
    controller = new Hd44780(bus, kilohertz);
    format = oneLine ? Format.ONE_LINE : Format.TWO_LINES;
  }

  @Override
  public Hd44780 controller() {
    select();
    return controller;
  }

  @Override
  public int next(int address) {
    if (format == Format.ONE_LINE) {
      return (address + 1) % (2 * LINE_LENGTH);
    }
    boolean endOfLine = address % SECOND_LINE == LINE_LENGTH - 1;
    return endOfLine ? ~address & SECOND_LINE : address + 1;
  }

  @Override
  public boolean canSet(int address) {
    return true;
  }

  @Override
  public IntStream addresses() {
    return IntStream.iterate(0, this::next).limit(2L * LINE_LENGTH);
  }

  @Override
  void sendStart() {
    settingsSent = false;
    controller().start(format);
  }

  @Override
  void sendResynchronise(Power power) {
    settingsSent = false;
    controller().resynchronise(format);
  }

  @Override
  void apply(Settings settings, CursorStyle wanted) {
    if (settingsSent && visible == settings.visible && cursor == wanted) {
      return;
    }
    if (settings.visible) {
      controller().displayOn(wanted);
    } else {
      controller().displayOff();
    }
    settingsSent = true;
    visible = settings.visible;
    cursor = wanted;
  }

  @Override
  void sendAddress(int address, int present) {
    controller().setDdramAddress(address);
  }
}
