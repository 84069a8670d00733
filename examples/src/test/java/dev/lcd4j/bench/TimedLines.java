package dev.lcd4j.bench;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.FaultCount;
import dev.lcd4j.mock.Level;
import dev.lcd4j.mock.SimulatedModule;
import java.util.Map;

/**
 * GPIO lines on the controller model. A system call takes a set time, and takes effect at its end.
 * The model's own work is done within that time.
 */
public final class TimedLines {
  static final int COUNT = 54;

  final SimulatedModule module;

  /** When the first call began since this was set to 0. */
  volatile long firstCall;

  private final Signal[] signals = new Signal[COUNT];
  private final long cost;
  private final Clock clock;
  private final long poweredAt;
  private long callEnd;
  private long calls;

  TimedLines(SimulatedModule module, Map<Signal, Integer> wiring, long cost, Clock clock) {
    this.module = module;
    this.cost = cost;
    this.clock = clock;
    poweredAt = clock.now();
    wiring.forEach((signal, line) -> signals[line] = signal);
  }

  public void beginCall() {
    if (firstCall == 0) {
      firstCall = clock.now();
    }
    calls++;
    callEnd = clock.now() + cost;
  }

  public void drive(int line, Level level) {
    module.drive(callEnd - poweredAt, signals[line], level);
  }

  public boolean isHigh(int line) {
    return module.sample(callEnd - poweredAt, signals[line]) != Level.LOW;
  }

  public void endCall() {
    clock.waitUntil(callEnd);
  }

  long calls() {
    return calls;
  }

  long faults() {
    return module.faultCounts().stream().mapToLong(FaultCount::count).sum();
  }
}
