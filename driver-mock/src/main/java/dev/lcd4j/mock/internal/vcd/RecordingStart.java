package dev.lcd4j.mock.internal.vcd;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.circuit.Signals;
import dev.lcd4j.mock.internal.vcd.VcdReader.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Works out how a recording begins. Lines float until the host starts, which looks like one long
 * pulse, and the analyser may have been started after the driver was.
 */
public final class RecordingStart {
  private static final long LONGEST_REAL_PULSE = 1_000_000;

  // The nibbles of a start-up that keeps the screen. It begins as any address would.
  private static final List<Integer> UNSEEN_START_UP = List.of(8, 3, 8, 3, 8, 3, 8, 2);

  private final int initialLevels;
  private long floatsUntil = -1;
  private boolean ignoreFloatingPulse;
  private boolean beganLate;

  public RecordingStart(Collection<Step> steps, ChipModel chip) {
    initialLevels = steps.stream().findFirst().map(Step::levels).orElse(0) & ~Signals.ENABLES;
    long rose = ChipModel.LONG_AGO;
    boolean firstPulse = true;
    Step previous = null;
    for (Step step : steps) {
      int before = previous == null ? step.levels() : previous.levels();
      previous = step;
      if ((step.levels() & ~before & Signals.ENABLES) != 0) {
        rose = step.nanos();
      }
      if ((before & ~step.levels() & Signals.ENABLES) == 0) {
        continue;
      }
      boolean write = (before & Signals.bit(Signal.RW)) == 0;
      boolean startUp = write && isStartUp(before, chip);
      boolean floating = firstPulse && step.nanos() - rose > LONGEST_REAL_PULSE;
      firstPulse = (step.levels() & Signals.ENABLES) != 0; // A 40x4's other E may still float.
      if (floating) {
        floatsUntil = step.nanos();
        ignoreFloatingPulse = !startUp;
      }
      if (startUp || (write && !floating)) {
        beganLate = !startUp && !firstNibbles(steps).equals(UNSEEN_START_UP);
        return;
      }
    }
  }

  /** Returns D4 to D7 of the host's first pulses, as long as they are instructions. */
  private List<Integer> firstNibbles(Collection<Step> steps) {
    List<Integer> nibbles = new ArrayList<>();
    int before = 0;
    for (Step step : steps) {
      if (endsAPulseOfTheHost(before, step)) {
        if ((before & (Signals.bit(Signal.RS) | Signals.bit(Signal.RW))) != 0
            || nibbles.size() == UNSEEN_START_UP.size()) {
          break;
        }
        nibbles.add(before >> (Signals.DATA_SHIFT + 4) & 0xF);
      }
      before = step.levels();
    }
    return nibbles;
  }

  /** Tells whether an enable falls, other than from floating. */
  public boolean endsAPulseOfTheHost(int levelsBefore, Step step) {
    return (levelsBefore & ~step.levels() & Signals.ENABLES) != 0 && !isBeforeHostStarts(step);
  }

  private static boolean isStartUp(int levels, ChipModel chip) {
    return (levels & Signals.bit(Signal.RS)) == 0
        && chip.beginsStartUp(levels >> Signals.DATA_SHIFT & 0xFF);
  }

  public int initialLevels() {
    return initialLevels;
  }

  public boolean beganLate() {
    return beganLate;
  }

  public boolean isBeforeHostStarts(Step step) {
    return step.nanos() <= floatsUntil;
  }

  public int withoutFloatingPulse(Step step) {
    boolean ignored = ignoreFloatingPulse && isBeforeHostStarts(step);
    return ignored ? step.levels() & ~Signals.ENABLES : step.levels();
  }
}
