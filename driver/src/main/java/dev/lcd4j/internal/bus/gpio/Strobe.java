package dev.lcd4j.internal.bus.gpio;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.PinGroup;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.bus.Timing.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes single enable pulses, with every edge in time. Each time is taken after the pin call that
 * it follows, so it holds however quick or slow the calls are, and in whatever order the lines of
 * one call move.
 */
final class Strobe {
  private final Clock clock;
  private final PinGroup pins;
  // Masks in that group. The data lines are its lowest bits; a line that is not wired is 0.
  private final int data;
  private final int rs;
  private final int rw;
  private final int[] enables;
  private final long cycle;
  private final long pulseWidth;
  private final long addressSetup;
  private final long dataSetup;
  private final long hold;
  private final long readDelay;

  private int address;
  private int levels;
  // A call that turns the data lines may fail halfway: then some are inputs, but not all.
  private boolean reading;
  private boolean allInputs;
  private long earliestRise;
  private long earliestFall;
  private long earliestChange;

  Strobe(ClaimedPins claimed, List<Signal> dataLines, Timing timing, Clock clock) {
    this.clock = clock;
    List<Signal> lines = new ArrayList<>(dataLines);
    lines.addAll(List.of(Signal.RS, Signal.RW, Signal.E, Signal.E2));
    lines.removeIf(line -> !claimed.has(line));
    pins = claimed.group(lines);
    data = (1 << dataLines.size()) - 1;
    rs = mask(lines, Signal.RS);
    rw = mask(lines, Signal.RW);
    enables = new int[] {mask(lines, Signal.E), mask(lines, Signal.E2)};
    cycle = timing.nanos(Interval.CYCLE);
    pulseWidth = timing.nanos(Interval.PULSE_WIDTH);
    addressSetup = timing.nanos(Interval.ADDRESS_SETUP);
    dataSetup = timing.nanos(Interval.DATA_SETUP);
    hold = Math.max(timing.nanos(Interval.ADDRESS_HOLD), timing.nanos(Interval.DATA_HOLD));
    readDelay = timing.nanos(Interval.READ_DELAY);
    earliestChange = clock.now();
    earliestRise = clock.now() + cycle + addressSetup;
    earliestFall = clock.now() + dataSetup;
  }

  private static int mask(List<Signal> lines, Signal line) {
    return lines.contains(line) ? 1 << lines.indexOf(line) : 0;
  }

  /** Writes bits with a pulse on E that starts no sooner than {@code notBefore}. */
  void write(int controller, Register target, int bits, long notBefore) {
    clock.waitUntil(earliestChange);
    setAddress(select(target));
    long start = Math.max(earliestRise, notBefore);
    if (!reading && bits != levels && clock.now() < start) {
      pins.set(bits ^ levels, bits); // There is time to spare.
      levels = bits;
      earliestFall = clock.now() + dataSetup;
    }
    // After a read, R/W's setup time also lets the module and the shifter turn round.
    clock.waitUntil(start);
    // Data is latched as E falls, so it may go out with the rise.
    int moved = reading ? data : bits ^ levels;
    if (reading) {
      allInputs = false;
      pins.makeOutputs(moved | enables[controller], bits | enables[controller]);
    } else {
      pins.set(moved | enables[controller], bits | enables[controller]);
    }
    reading = false;
    levels = bits;
    noteRise(moved == 0 ? pulseWidth : Math.max(pulseWidth, dataSetup));
    fall(controller);
  }

  /** Does all that must come before a read's pulse. */
  void beginReading(Register source) {
    clock.waitUntil(earliestChange);
    if (!allInputs) {
      reading = true;
      pins.makeInputs(data); // R/W also steers the level shifter, so the Pi lets go first.
      allInputs = true;
    }
    setAddress(select(source) | rw);
  }

  /** Pulses E and samples the lines in {@code wanted}; the others read as 0 and cost no call. */
  int read(int controller, Register source, int wanted) {
    beginReading(source);
    clock.waitUntil(earliestRise);
    pins.set(enables[controller], enables[controller]);
    long risen = noteRise(pulseWidth);
    int bits = 0;
    if (wanted != 0) {
      clock.waitUntil(risen + readDelay);
      bits = pins.read(wanted & data);
    }
    fall(controller);
    return bits;
  }

  /** Lowers R/W and drives the data lines again, if the last pulse was a read. */
  void endReading() {
    if (reading) {
      clock.waitUntil(earliestChange);
      setAddress(address & ~rw);
      driveData(levels);
    }
  }

  /** Lowers R/W for good, if it may be high. The data lines stay inputs. */
  void leaveSafe() {
    if (reading) {
      lowerEnables();
      pins.set(rw, 0);
    }
  }

  /** Sets every line, whatever it is believed to be: a pin call may have failed halfway. */
  void idle() {
    lowerEnables();
    address = rs | rw;
    setAddress(0);
    driveData(0);
  }

  private void lowerEnables() {
    clock.waitUntil(clock.now() + pulseWidth + dataSetup);
    pins.set(enables[0] | enables[1], 0);
    earliestRise = clock.now() + cycle;
    clock.waitUntil(clock.now() + hold);
  }

  private int select(Register register) {
    return register == Register.DATA ? rs : 0;
  }

  /** Sets RS and R/W. Until that has succeeded, R/W counts as high if either level was. */
  private void setAddress(int next) {
    int changed = next ^ address;
    if (changed != 0) {
      address |= next & rw;
      pins.set(changed, next);
      address = next;
      earliestRise = Math.max(earliestRise, clock.now() + addressSetup);
    }
  }

  /** R/W is low by now. */
  private void driveData(int bits) {
    clock.waitUntil(clock.now() + addressSetup); // Lets the module and the shifter turn round.
    allInputs = false;
    pins.makeOutputs(data, bits);
    reading = false;
    levels = bits;
    earliestFall = clock.now() + dataSetup;
  }

  private long noteRise(long leastWidth) {
    long risen = clock.now();
    earliestRise = risen + cycle;
    earliestFall = Math.max(earliestFall, risen + leastWidth);
    return risen;
  }

  private void fall(int controller) {
    clock.waitUntil(earliestFall);
    pins.set(enables[controller], 0);
    earliestChange = clock.now() + hold;
  }
}
