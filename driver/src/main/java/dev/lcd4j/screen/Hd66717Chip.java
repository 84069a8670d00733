package dev.lcd4j.screen;

import dev.lcd4j.bus.Bus;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Hd66717;
import dev.lcd4j.controller.Power;
import java.util.Set;
import java.util.stream.IntStream;

/** An HD66717 as a display uses it: two lines of twelve. */
final class Hd66717Chip extends Chip {
  private static final int LINES_SHOWN = 2;
  private static final int LAST_IN_LINE = 0x0B;
  private static final int LAST_ADDRESS = 0x4B;
  private static final int UPSETTING_ADDRESS = 0x1B;
  private static final int UPPER_BITS = 0x60;

  private final Hd66717 controller;
  private boolean settingsSent;
  private boolean visible;
  private int contrast;
  private CursorStyle cursor = CursorStyle.HIDDEN;

  Hd66717Chip(Bus bus, int index, int kilohertz) {
    super(bus, index, ControllerType.HD66717);
    controller = new Hd66717(bus, kilohertz);
  }

  @Override
  public Hd66717 controller() {
    select();
    return controller;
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
  public IntStream addresses() {
    return IntStream.rangeClosed(0, LAST_ADDRESS).filter(a -> (a & 0xF) <= LAST_IN_LINE);
  }

  @Override
  void sendStart() {
    settingsSent = false;
    controller().start();
  }

  @Override
  void sendResynchronise(Power power) {
    settingsSent = false;
    controller().resynchronise(power);
  }

  @Override
  void apply(Settings settings, CursorStyle wanted) {
    if (!settingsSent || contrast != settings.contrast) {
      controller().setContrast(settings.contrast);
    }
    if (!settingsSent) {
      controller().setLines(LINES_SHOWN, Set.of());
      controller().scrollToLine(0);
    }
    if (!settingsSent || cursor != wanted) {
      controller().setCursor(wanted);
    }
    if (!settingsSent || visible != settings.visible) {
      controller().show(settings.visible ? Set.of(Hd66717.Layer.CHARACTERS) : Set.of());
    }
    settingsSent = true;
    contrast = settings.contrast;
    cursor = wanted;
    visible = settings.visible;
  }

  @Override
  void sendAddress(int address, int present) {
    if (present != UNKNOWN && (present & UPPER_BITS) == (address & UPPER_BITS)) {
      controller().setDdramAddressLower(address);
    } else {
      controller().setDdramAddress(address);
    }
  }
}
