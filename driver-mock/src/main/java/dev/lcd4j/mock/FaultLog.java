package dev.lcd4j.mock;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Judges intervals, and keeps the first faults and a count of all. */
final class FaultLog {
  private static final int KEPT = 1000;

  private final List<Fault> first = new ArrayList<>();
  private final Map<Fault.Kind, FaultCount> counts = new LinkedHashMap<>();
  private long resolution = 1;

  /** Sets by how much a measured interval may fall short of the true one, in nanoseconds. */
  void setResolution(long nanos) {
    resolution = nanos;
  }

  /** Records a fault if an interval is too short beyond doubt, and returns whether it was. */
  boolean check(Fault.Kind kind, long time, long measured, long required) {
    boolean broken = measured + resolution <= required;
    if (broken) {
      add(kind, time, measured, required);
    }
    return broken;
  }

  void add(Fault.Kind kind, long time) {
    add(kind, time, 0, 0);
  }

  private void add(Fault.Kind kind, long time, long measured, long required) {
    Fault fault =
        new Fault(
            kind, Duration.ofNanos(time), Duration.ofNanos(measured), Duration.ofNanos(required));
    if (first.size() < KEPT) {
      first.add(fault);
    }
    counts.merge(
        kind, new FaultCount(fault, 1), (old, one) -> new FaultCount(old.first(), old.count() + 1));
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
