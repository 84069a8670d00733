package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.internal.chips.i2c.ExpanderModel;
import dev.lcd4j.mock.internal.chips.i2c.I2cChip;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;

/** An expander whose pins go to a module's, and all change at once. */
class SimulatedBackpack implements I2cChip {
  private static final int DATA_LINES = 0xFF << Signals.DATA_SHIFT;

  final ExpanderModel expander;

  final Cable cable;
  private final int address;
  private final Map<Signal, Integer> bits;
  private final Polarity backlight;

  // As sets of signals: those that are high, and those that the expander leaves to the module.
  private int levels;
  private int released;

  SimulatedBackpack(
      Cable cable,
      ExpanderModel expander,
      int address,
      Map<Signal, Integer> bits,
      Polarity backlight) {
    this.cable = cable;
    this.expander = expander;
    this.address = address;
    this.bits = new EnumMap<>(bits);
    this.backlight = backlight;
  }

  int address() {
    return address;
  }

  @Override
  public boolean start(long time, int called, boolean read) {
    expander.beginWrite();
    return called == address;
  }

  @Override
  public boolean write(long time, int value) {
    expander.write(value);
    movePins(cable::drive, false);
    return true;
  }

  @Override
  public int read() {
    return expander.read(this::sense);
  }

  @Override
  public int latchClock() {
    return expander.latchClock();
  }

  @Override
  public void reset() {
    expander.reset();
    movePins(cable::force, true);
  }

  @Override
  public void scramble(Random random) {
    expander.scramble(random);
    movePins(cable::force, true);
  }

  /** Returns the levels on the expander's pins. One that nothing holds reads low. */
  int sense() {
    int found = expander.drivenHigh() | expander.pulledUp();
    for (Map.Entry<Signal, Integer> wire : bits.entrySet()) {
      int pin = 1 << wire.getValue();
      if (((expander.drivenHigh() | expander.drivenLow()) & pin) == 0) {
        found = isHigh(wire.getKey(), (found & pin) != 0) ? found | pin : found & ~pin;
      }
    }
    return found;
  }

  private boolean isHigh(Signal signal, boolean pulledUp) {
    if (signal == Signal.BACKLIGHT) {
      return backlight == Polarity.ACTIVE_LOW; // The transistor's base wins over a pull-up.
    } else if (Signal.DATA.contains(signal)) {
      Drive level = cable.sample(signal);
      return level == Drive.FLOATING ? pulledUp : level == Drive.HIGH;
    }
    return !cable.isShorted(signal) && (levels & Signals.bit(signal)) != 0;
  }

  private void movePins(BiConsumer<Signal, Drive> wire, boolean all) {
    int before = levels;
    int wasReleased = released;
    int wired = 0;
    levels = 0;
    released = 0;
    for (Map.Entry<Signal, Integer> entry : bits.entrySet()) {
      int signal = Signals.bit(entry.getKey());
      int pin = 1 << entry.getValue();
      boolean driven = ((expander.drivenHigh() | expander.drivenLow()) & pin) != 0;
      boolean high = ((expander.drivenHigh() | expander.pulledUp()) & pin) != 0;
      wired |= signal;
      levels |= high || (!driven && floatsHigh(entry.getKey())) ? signal : 0;
      released |= driven ? 0 : signal & DATA_LINES;
    }
    int changed = all ? wired : (before ^ levels) | (wasReleased ^ released);
    Signals.inSafeOrder(
        levels ^ changed, levels, (signal, high) -> wire.accept(signal, drive(signal, high)));
  }

  /** The module pulls up all its inputs but E, and a transistor that nothing drives is off. */
  private boolean floatsHigh(Signal signal) {
    return signal == Signal.BACKLIGHT
        ? backlight == Polarity.ACTIVE_LOW
        : (Signals.bit(signal) & Signals.ENABLES) == 0;
  }

  private Drive drive(Signal signal, boolean high) {
    if (signal == Signal.BACKLIGHT) {
      return Drive.of(backlight.level(high));
    }
    return (released & Signals.bit(signal)) != 0 ? Drive.FLOATING : Drive.of(high);
  }
}
