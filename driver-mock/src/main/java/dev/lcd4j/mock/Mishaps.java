package dev.lcd4j.mock;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Controller;
import dev.lcd4j.mock.internal.circuit.Breadboard;
import dev.lcd4j.mock.internal.circuit.Cable;
import dev.lcd4j.mock.internal.circuit.Drive;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Things that go wrong with real modules, for a test to bring about.
 *
 * <pre>{@code
 * bus.inject().powerCut();
 * lcd.repair();
 * assertThat(bus).showsRow(0, "21.5 °C");
 * }</pre>
 *
 * <p>Pulses are counted from now, from 1. On a controller with I²C of its own, each instruction or
 * data byte is one pulse. A confused controller loses writes, which is recorded as a fault like any
 * other: call {@link MockBus#clearFaults} once it has recovered.
 */
public final class Mishaps {
  private static final Duration LONGEST_OUTAGE = Duration.ofDays(365);

  private final Consumer<Runnable> locked;
  private final Breadboard board;
  private final Cable cable;

  Mishaps(Consumer<Runnable> locked, Breadboard board) {
    this.locked = locked;
    this.board = board;
    cable = board.cable;
  }

  private void applyToWires(Runnable mishap) {
    if (board.hasOwnI2c()) {
      throw new UnsupportedOperationException(
          "This module has I²C of its own, and no RS, E or data lines. Try unplugged().");
    }
    locked.accept(mishap);
  }

  private static int counted(int pulse) {
    if (pulse < 1) {
      throw new IllegalArgumentException("Pulses are counted from 1, not " + pulse + ".");
    }
    return pulse;
  }

  /**
   * Keeps one enable pulse from the module.
   *
   * @param pulse which; 1 is the next
   */
  public void lostPulse(int pulse) {
    locked.accept(() -> cable.losePulse(counted(pulse)));
  }

  /** Pulses E now, as noise would, with the other lines as they are. */
  public void strayPulse() {
    applyToWires(() -> cable.strayPulse(Signal.E));
  }

  /**
   * Repeats one enable pulse, as ringing would.
   *
   * @param pulse which; 1 is the next
   */
  public void strayPulseAfter(int pulse) {
    locked.accept(() -> cable.strayPulseAfter(counted(pulse)));
  }

  /** Fills the CGRAM, which holds the custom characters, with noise. */
  public void scrambledGlyphs() {
    locked.accept(cable.module::scrambleCgram);
  }

  /**
   * Leaves the controller, and any expander or backlight chip, as some other program might have: in
   * any mode, with anything in its RAM, and perhaps halfway through a byte.
   *
   * @param seed chooses the state
   */
  public void anyState(long seed) {
    locked.accept(() -> board.scramble(seed));
  }

  /**
   * Cuts the power and restores it, which also resets an expander or a backlight chip. The module
   * comes back blank, and ready to be started.
   */
  public void powerCut() {
    locked.accept(
        () -> {
          board.power.cut();
          board.power.restore();
          long ready = cable.module.chips().get(0).powerUpTime();
          cable.clock.waitFor(Duration.ofNanos(Math.max(ready, Controller.POWER_UP.toNanos())));
        });
  }

  /**
   * Lets the power go and return by itself, as the bus's time passes, even in the middle of a
   * transfer. Nothing acknowledges meanwhile. Afterwards the chips on I²C answer at once, while the
   * controller still loses what it is sent until it has powered up.
   *
   * @param delay from now until the power goes
   * @param length how long it stays away
   */
  public void outage(Duration delay, Duration length) {
    for (Duration time : List.of(delay, length)) {
      if (time.isNegative() || time.compareTo(LONGEST_OUTAGE) > 0) {
        throw new IllegalArgumentException(
            "An outage's times are from 0 to a year, not " + time + ".");
      }
    }
    locked.accept(() -> board.power.plan(delay, length));
  }

  /** Takes the module away until {@link #mendAll}. A backpack stays, and still acknowledges. */
  public void absentModule() {
    locked.accept(
        board.hasOwnI2c() ? board.power::cut : () -> cable.module.powerOff(cable.clock.now()));
  }

  /** Takes the module away with any backpack until {@link #mendAll}, so nothing acknowledges. */
  public void unplugged() {
    locked.accept(board.power::cut);
  }

  /**
   * Runs the I²C bus at another speed than the driver was told, from now on. As on a Pi, a transfer
   * that takes over a second fails.
   *
   * @param kilohertz from 1 to 1000
   * @throws UnsupportedOperationException if the module is on GPIO pins
   */
  public void i2cRunsAt(int kilohertz) {
    if (kilohertz < 1 || kilohertz > 1000) {
      throw new IllegalArgumentException(
          "An I²C speed of " + kilohertz + " kHz is out of range. Give 1 to 1000.");
    }
    board.i2cPort();
    locked.accept(() -> board.i2c.runAt(kilohertz));
  }

  /**
   * Interrupts the thread that is driving the module. As some real ones do, the pins and ports then
   * give up while its flag is set, even in the middle of a transfer.
   *
   * @param pulse during which pulse; 1 is the next
   */
  public void interrupt(int pulse) {
    locked.accept(() -> cable.interruptDuring(counted(pulse)));
  }

  /**
   * Holds one of the module's pins high, for both ends of the wire.
   *
   * @param line the pin
   */
  public void stuckHigh(Signal line) {
    applyToWires(() -> cable.fix(line, Drive.HIGH));
  }

  /**
   * Holds one of the module's pins low, for both ends of the wire.
   *
   * @param line the pin
   */
  public void stuckLow(Signal line) {
    applyToWires(() -> cable.fix(line, Drive.LOW));
  }

  /**
   * Breaks a wire, so that each end floats to its own pull.
   *
   * @param line the module's pin
   */
  public void openLine(Signal line) {
    applyToWires(() -> cable.fix(line, Drive.FLOATING));
  }

  /**
   * Exchanges where two of the host's data wires go. Repeat it to reach any order.
   *
   * @param first one wire
   * @param second the other
   */
  public void crossedLines(Signal first, Signal second) {
    if (!Signal.DATA.containsAll(List.of(first, second))) {
      throw new IllegalArgumentException("Only data lines can be crossed.");
    }
    applyToWires(() -> cable.cross(first, second));
  }

  /**
   * Makes one pin call throw, while E is high.
   *
   * @param pulse during which pulse; 1 is the next
   */
  public void pinFailure(int pulse) {
    locked.accept(() -> cable.failDuring(counted(pulse), false));
  }

  /**
   * Freezes the pins while E is high, as if the program were killed. Every pin call throws until
   * the bus has been closed; the next display to open it finds the module as it was left.
   *
   * @param pulse during which pulse; 1 is the next
   */
  public void killedProgram(int pulse) {
    locked.accept(() -> cable.failDuring(counted(pulse), true));
  }

  /** Mends every wire, brings an absent module back, and cancels what has not yet happened. */
  public void mendAll() {
    locked.accept(
        () -> {
          cable.mend();
          board.power.restore();
        });
  }
}
