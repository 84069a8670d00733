package dev.lcd4j.mock;

import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps the first faults and a count of all, and passes transfers on. */
final class Journal implements Observer {
  private static final int KEPT = 1000;

  private final List<Fault> first = new ArrayList<>();
  private final Map<Fault.Kind, FaultCount> counts = new LinkedHashMap<>();
  private Consumer<Transfer> listener = transfer -> {};
  private long resolution = 1;
  private boolean deaf;
  private boolean anyTransfer;

  void onTransfer(Consumer<Transfer> listener) {
    this.listener = listener;
  }

  @Override
  public void ignoring(Runnable stranger) {
    boolean wasDeaf = deaf;
    deaf = true;
    try {
      stranger.run();
    } finally {
      deaf = wasDeaf;
    }
  }

  /** Sets by how much a measured interval may fall short of the true one, in nanoseconds. */
  void setResolution(long nanos) {
    resolution = nanos;
  }

  @Override
  public boolean check(Rule rule, long time, long measured, long required) {
    boolean broken = measured + resolution <= required;
    if (broken) {
      add(rule, time, measured, required);
    }
    return broken;
  }

  @Override
  public void broken(Rule rule, long time) {
    add(rule, time, 0, 0);
  }

  @Override
  public void transfer(long time, int controller, Access access, int value, String meaning) {
    if (deaf) {
      return;
    }
    anyTransfer = true;
    Transfer.Kind kind = Transfer.Kind.valueOf(access.name());
    listener.accept(new Transfer(Duration.ofNanos(time), controller, kind, value, meaning));
  }

  private void add(Rule rule, long time, long measured, long required) {
    if (deaf) {
      return;
    }
    Fault.Kind kind = Fault.Kind.valueOf(rule.name());
    Fault fault =
        new Fault(
            kind, Duration.ofNanos(time), Duration.ofNanos(measured), Duration.ofNanos(required));
    if (first.size() < KEPT) {
      first.add(fault);
    }
    counts.merge(
        kind, new FaultCount(fault, 1), (old, one) -> new FaultCount(old.first(), old.count() + 1));
  }

  boolean hasHeardATransfer() {
    return anyTransfer;
  }

  List<Fault> faults() {
    return List.copyOf(first);
  }

  List<FaultCount> counts() {
    return List.copyOf(counts.values());
  }

  void clear() {
    first.clear();
    counts.clear();
  }
}
