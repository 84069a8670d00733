package dev.lcd4j.bus;

import java.util.List;

/** A group whose pins each need a call. They move in the group's order. */
final class OneByOne implements PinGroup {
  private final Pin[] pins;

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
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      first(rest).makeOutput((levels & Integer.lowestOneBit(rest)) != 0);
    }
  }

  @Override
  public void makeInputs(int mask) {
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
