package dev.lcd4j.bus.gpio;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.bus.Timing.Interval;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes single enable pulses, with every edge in time. Each time is taken after the pin call that
 * it follows, so it holds however quick or slow the calls are.
 */
final class Strobe {
  private final Clock clock;
  private final ClaimedPins pins;
  private final Pin rs;
  private final Pin[] enables;
  private final Pin[] data;
  private final long cycle;
  private final long pulseWidth;
  private final long addressSetup;
  private final long dataSetup;
  private final long hold;
  private final long readDelay;

  private Register register = Register.INSTRUCTION;
  private int levels;
  private boolean reading;
  private long earliestRise;
  private long earliestFall;
  private long earliestChange;

  Strobe(ClaimedPins pins, List<Signal> dataLines, Timing timing, Clock clock) {
    this.clock = clock;
    this.pins = pins;
    rs = pins.get(Signal.RS);
    enables = Stream.of(Signal.E, Signal.E2).filter(pins::has).map(pins::get).toArray(Pin[]::new);
    data = dataLines.stream().map(pins::get).toArray(Pin[]::new);
    cycle = timing.nanos(Interval.CYCLE);
    pulseWidth = timing.nanos(Interval.PULSE_WIDTH);
    addressSetup = timing.nanos(Interval.ADDRESS_SETUP);
    dataSetup = timing.nanos(Interval.DATA_SETUP);
    hold = Math.max(timing.nanos(Interval.ADDRESS_HOLD), timing.nanos(Interval.DATA_HOLD));
    readDelay = timing.nanos(Interval.READ_DELAY);
    earliestRise = clock.now() + cycle + addressSetup;
    earliestFall = clock.now() + dataSetup;
  }

  /** Puts bits on the data lines at once, and pulses E no sooner than {@code notBefore}. */
  void write(int controller, Register target, int bits, long notBefore) {
    clock.waitUntil(earliestChange);
    select(target);
    if (reading) {
      driveData(bits);
    } else if (bits != levels) {
      for (int line = 0; line < data.length; line++) {
        if (isSet(bits ^ levels, line)) {
          data[line].set(isSet(bits, line));
        }
      }
      dataChanged(bits);
    }
    rise(controller, notBefore);
    fall(controller);
  }

  /** Pulses E and samples the lines in {@code wanted}; the others read as 0 and cost no call. */
  int read(int controller, Register source, int wanted) {
    clock.waitUntil(earliestChange);
    select(source);
    if (!reading) {
      reading = true;
      // R/W also steers the level shifter, so the Pi lets go first.
      for (Pin line : data) {
        line.makeInput();
      }
      pins.get(Signal.RW).set(true);
      addressChanged();
    }
    clock.waitUntil(rise(controller, 0) + readDelay);
    int bits = 0;
    for (int line = data.length - 1; line >= 0; line--) {
      if (isSet(wanted, line) && data[line].isHigh()) {
        bits |= 1 << line;
      }
    }
    fall(controller);
    return bits;
  }

  /** Lowers R/W and drives the data lines again, if the last pulse was a read. */
  void endReading() {
    if (reading) {
      clock.waitUntil(earliestChange);
      driveData(levels);
    }
  }

  /** Lowers R/W for good, if it may be high. The data lines stay inputs. */
  void leaveSafe() {
    if (reading) {
      lowerEnables();
      pins.get(Signal.RW).set(false);
    }
  }

  /** Sets every line, whatever it is believed to be: a pin call may have failed halfway. */
  void idle() {
    lowerEnables();
    rs.set(false);
    register = Register.INSTRUCTION;
    driveData(0);
  }

  private void lowerEnables() {
    clock.waitUntil(clock.now() + pulseWidth + dataSetup);
    for (Pin enable : enables) {
      enable.set(false);
    }
    earliestRise = clock.now() + cycle;
    clock.waitUntil(clock.now() + hold);
  }

  private void select(Register next) {
    if (next != register) {
      rs.set(next == Register.DATA);
      register = next;
      addressChanged();
    }
  }

  private void driveData(int bits) {
    if (pins.has(Signal.RW)) {
      pins.get(Signal.RW).set(false);
    }
    addressChanged();
    clock.waitUntil(clock.now() + addressSetup); // Lets the module and the shifter turn round.
    for (int line = 0; line < data.length; line++) {
      data[line].makeOutput(isSet(bits, line));
    }
    reading = false;
    dataChanged(bits);
  }

  private void addressChanged() {
    earliestRise = Math.max(earliestRise, clock.now() + addressSetup);
  }

  private void dataChanged(int bits) {
    levels = bits;
    earliestFall = clock.now() + dataSetup;
  }

  private long rise(int controller, long notBefore) {
    clock.waitUntil(Math.max(earliestRise, notBefore));
    enables[controller].set(true);
    long risen = clock.now();
    earliestRise = risen + cycle;
    earliestFall = Math.max(earliestFall, risen + pulseWidth);
    return risen;
  }

  private void fall(int controller) {
    clock.waitUntil(earliestFall);
    enables[controller].set(false);
    earliestChange = clock.now() + hold;
  }

  private static boolean isSet(int bits, int line) {
    return (bits >> line & 1) != 0;
  }
}
