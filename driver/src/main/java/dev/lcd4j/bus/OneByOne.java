package dev.lcd4j.bus;

import java.util.List;

/** A group whose pins each need a call. They move in the group's order, inputs first. */
final class OneByOne implements PinGroup {
  private final Pin[] pins;
  private int inputs;

  OneByOne(List<Pin> pins) {
    this.pins = pins.toArray(Pin[]::new);
  }

  @Override
  public void set(int mask, int levels) {
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      first(rest).set((levels & Integer.lowestOneBit(rest)) != 0);
    }
  }

  @Override
  public void makeOutputs(int mask, int levels) {
    // An output that only moves along with inputs needs just its level, which is the cheaper call.
    int turning = (mask & inputs) == 0 ? mask : mask & inputs;
    for (int rest = turning; rest != 0; rest &= rest - 1) {
      first(rest).makeOutput((levels & Integer.lowestOneBit(rest)) != 0);
    }
    inputs &= ~mask;
    set(mask & ~turning, levels);
  }

  @Override
  public void makeInputs(int mask) {
    inputs |= mask;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      first(rest).makeInput();
    }
  }

  @Override
  public int read(int mask) {
    int levels = 0;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      levels |= first(rest).isHigh() ? Integer.lowestOneBit(rest) : 0;
    }
    return levels;
  }

  private Pin first(int mask) {
    return pins[Integer.numberOfTrailingZeros(mask)];
  }
}
