package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.bus.Timing;
import dev.lcd4j.bus.Timing.Interval;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;

/** One controller's pins: checks the time of each edge, and passes whole pulses on. */
final class EnablePort {
  final ChipModel chip;

  private final Observer observer;
  private final long cycle;
  private final long pulseWidth;
  private final long addressSetup;
  private final long addressHold;
  private final long dataSetup;
  private final long dataHold;
  private final long readDelay;

  private boolean high;
  private boolean reading;
  private boolean disowned;
  private int output;
  private long rose = ChipModel.LONG_AGO;
  private long fell = ChipModel.LONG_AGO;
  private long addressChanged = ChipModel.LONG_AGO;
  private long dataChanged = ChipModel.LONG_AGO;

  EnablePort(ChipModel chip, Timing timing, Observer observer) {
    this.chip = chip;
    this.observer = observer;
    cycle = timing.nanos(Interval.CYCLE);
    pulseWidth = timing.nanos(Interval.PULSE_WIDTH);
    addressSetup = timing.nanos(Interval.ADDRESS_SETUP);
    addressHold = timing.nanos(Interval.ADDRESS_HOLD);
    dataSetup = timing.nanos(Interval.DATA_SETUP);
    dataHold = timing.nanos(Interval.DATA_HOLD);
    readDelay = timing.nanos(Interval.READ_DELAY);
  }

  /** Forgets a pulse that is under way, as the chip has no power or is held in reset. */
  void abort() {
    high = false;
  }

  /** Notes that another program began any pulse under way. It acts, but is no fault of this one. */
  void disownPulse() {
    disowned = true;
  }

  void addressChanges(long time) {
    if (high) {
      observer.check(Rule.ADDRESS_SETUP, time, rose - time, addressSetup);
    } else {
      observer.check(Rule.ADDRESS_HOLD, time, time - fell, addressHold);
    }
    addressChanged = time;
  }

  void dataChanges(long time) {
    if (!high && !reading) {
      observer.check(Rule.DATA_HOLD, time, time - fell, dataHold);
    }
    dataChanged = time;
  }

  void rise(long time, boolean data, boolean read) {
    observer.check(Rule.CYCLE, time, time - rose, cycle);
    observer.check(Rule.ADDRESS_SETUP, time, time - addressChanged, addressSetup);
    high = true;
    disowned = false;
    rose = time;
    reading = read;
    output = read ? chip.output(time, data) : 0;
  }

  void fall(long time, boolean data, boolean read, int lines) {
    if (!high) {
      return;
    }
    observer.check(Rule.PULSE_WIDTH, time, time - rose, pulseWidth);
    if (!read) {
      observer.check(Rule.DATA_SETUP, time, time - dataChanged, dataSetup);
    }
    high = false;
    fell = time;
    reading = read;
    int levels = read ? output : lines;
    if (disowned) {
      observer.ignoring(() -> chip.pulse(time, data, read, levels));
    } else {
      chip.pulse(time, data, read, levels);
    }
  }

  boolean isDriving() {
    return high && reading;
  }

  int output() {
    return output;
  }

  /** Returns D0 to D7 as the host finds them, which is wrong if it looks too early. */
  int sample(long time) {
    return observer.check(Rule.READ_DELAY, time, time - rose, readDelay) ? ~output : output;
  }

  /** Believes the busy flag of a recorded status read that is about to end. */
  void adoptBusyFlag(long time, boolean busy) {
    if (isDriving() && chip.isAtFirstPulse() && !busy) {
      chip.seenFree(time);
    }
  }
}
