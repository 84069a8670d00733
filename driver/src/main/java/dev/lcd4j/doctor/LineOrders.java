package dev.lcd4j.doctor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The orders in which data wires may have been plugged in, the likeliest first. */
final class LineOrders {
  private LineOrders() {}

  /** Returns every order of four lines; of eight, which have 40,320, those that slips produce. */
  static Set<List<Integer>> toTry(boolean eightBit) {
    Set<List<Integer>> orders = new LinkedHashSet<>();
    if (eightBit) {
      for (int a = 0; a < Byte.SIZE; a++) {
        for (int b = 0; b < a; b++) {
          orders.add(swapped(Rewired.STRAIGHT, a, b));
        }
      }
      orders.add(List.of(7, 6, 5, 4, 3, 2, 1, 0));
      orders.add(List.of(4, 5, 6, 7, 0, 1, 2, 3));
      orders.add(List.of(1, 0, 3, 2, 5, 4, 7, 6)); // A two-row plug, turned over.
      permute(Rewired.STRAIGHT, 0, 4, orders);
    }
    permute(Rewired.STRAIGHT, 4, 8, orders);
    return orders;
  }

  private static void permute(List<Integer> order, int from, int to, Set<List<Integer>> into) {
    if (from == to) {
      into.add(order);
    }
    for (int line = from; line < to; line++) {
      permute(swapped(order, from, line), from + 1, to, into);
    }
  }

  private static List<Integer> swapped(List<Integer> order, int a, int b) {
    List<Integer> copy = new ArrayList<>(order);
    Collections.swap(copy, a, b);
    return copy;
  }
}
