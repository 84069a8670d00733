package dev.lcd4j.internal.host.linux;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Puts the kernel's edge events back in order, and notices lost ones. The kernel numbers an edge in
 * the interrupt but queues it from a thread for each line, so two lines can change places.
 */
final class EdgeQueue {
  /** The most that the kernel will queue. Beyond that, it drops the oldest. */
  static final int CAPACITY = 1024;

  // struct gpio_v2_line_event
  static final int EVENT_SIZE = 48;
  private static final int KIND = 8;
  private static final int LINE = 12;
  private static final int NUMBER = 16;
  private static final int NUMBER_ON_LINE = 20;
  private static final int FALLING = 2;

  private record Edge(int number, int pin, boolean closed, long nanos) {}

  private final EdgeListener listener;
  private final Supplier<Set<Integer>> closedNow;
  private final List<Edge> waiting = new ArrayList<>();
  private final Map<Integer, Integer> lastOnLine = new HashMap<>();
  private int next = 1;

  EdgeQueue(EdgeListener listener, Supplier<Set<Integer>> closedNow) {
    this.listener = listener;
    this.closedNow = closedNow;
  }

  /** Notes events as seen, without passing them on. */
  void skip(ByteBuffer events, int length) {
    read(events, length);
    waiting.forEach(this::count);
    waiting.clear();
  }

  /** Takes what one read returned, and passes on the events that are next in order. */
  void add(ByteBuffer events, int length) {
    boolean lost = read(events, length);
    if (lost) {
      // Those that waited from before the loss cannot be joined up with the rest.
      waiting.subList(0, waiting.size() - length / EVENT_SIZE).clear();
    }
    waiting.sort((a, b) -> Integer.signum(a.number() - b.number())); // The numbers wrap round.
    if (lost) {
      listener.levels(closedBeforeWaiting());
    }
    if (lost || waiting.size() > CAPACITY) {
      flush();
    }
    while (!waiting.isEmpty() && waiting.get(0).number() - next <= 0) {
      pass(waiting.remove(0));
    }
  }

  /** Returns whether events were dropped before these. */
  private boolean read(ByteBuffer events, int length) {
    boolean lost = length == CAPACITY * EVENT_SIZE && events.getInt(NUMBER) != next;
    for (int at = 0; at + EVENT_SIZE <= length; at += EVENT_SIZE) {
      int pin = events.getInt(at + LINE);
      int onLine = events.getInt(at + NUMBER_ON_LINE);
      lost |= onLine != lastOnLine.getOrDefault(pin, 0) + 1;
      lastOnLine.put(pin, onLine);
      boolean closed = events.getInt(at + KIND) == FALLING;
      waiting.add(new Edge(events.getInt(at + NUMBER), pin, closed, events.getLong(at)));
    }
    return lost;
  }

  // A line was the opposite of its first edge. One without an edge is still as it was.
  private Set<Integer> closedBeforeWaiting() {
    Set<Integer> closed = new HashSet<>(closedNow.get());
    for (int i = waiting.size() - 1; i >= 0; i--) {
      Edge edge = waiting.get(i);
      if (edge.closed()) {
        closed.remove(edge.pin());
      } else {
        closed.add(edge.pin());
      }
    }
    return closed;
  }

  /** Returns whether events wait for an earlier one. Bounce skips numbers, so it may never come. */
  boolean hasGap() {
    return !waiting.isEmpty();
  }

  /** Passes on all that waits. */
  void flush() {
    waiting.forEach(this::pass);
    waiting.clear();
  }

  private void pass(Edge edge) {
    count(edge);
    listener.edge(edge.pin(), edge.closed(), edge.nanos());
  }

  private void count(Edge edge) {
    if (edge.number() - next >= 0) {
      next = edge.number() + 1;
    }
  }
}
