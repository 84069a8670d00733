package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Signal;
import java.util.List;
import java.util.function.BiConsumer;

/** Sets of pin levels, as bits in the order of {@link Signal}. */
public final class Signals {
  public static final List<Signal> ALL = List.of(Signal.values());
  public static final int DATA_SHIFT = ALL.indexOf(Signal.D0);
  public static final int ENABLES = bit(Signal.E) | bit(Signal.E2);

  private Signals() {}

  @SuppressWarnings("EnumOrdinal") // These bits are never stored.
  public static int bit(Signal signal) {
    return 1 << signal.ordinal();
  }

  /** Applies changes that happen at one moment, in the order that is kindest to the host. */
  public static void inSafeOrder(int before, int after, BiConsumer<Signal, Boolean> change) {
    int fallen = before & ~after;
    int risen = after & ~before;
    int rw = bit(Signal.RW);
    int others = (before ^ after) & ~(ENABLES | rw);
    for (int group :
        new int[] {fallen & ENABLES, fallen & rw, others, risen & rw, risen & ENABLES}) {
      for (int rest = group; rest != 0; rest &= rest - 1) {
        int ordinal = Integer.numberOfTrailingZeros(rest);
        change.accept(ALL.get(ordinal), (after >> ordinal & 1) != 0);
      }
    }
  }
}
