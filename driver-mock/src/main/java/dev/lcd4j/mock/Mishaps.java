package dev.lcd4j.mock;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Controller;
import dev.lcd4j.mock.circuit.Cable;
import dev.lcd4j.mock.circuit.Drive;
import java.util.List;

/**
 * Things that go wrong with real modules, for a test to bring about.
 *
 * <pre>{@code
 * bus.inject().powerCut();
 * lcd.repair();
 * assertThat(bus).showsRow(0, "21.5 °C");
 * }</pre>
 *
 * <p>Pulses are counted from now, from 1. A confused controller loses writes, which is recorded as
 * a fault like any other: call {@link MockBus#clearFaults} once it has recovered.
 */
public final class Mishaps {
  private final Object lock;
  private final Cable cable;
  private final Runnable powerUpBoard;

  Mishaps(Object lock, Cable cable, Runnable powerUpBoard) {
    this.lock = lock;
    this.cable = cable;
    this.powerUpBoard = powerUpBoard;
  }

  private void apply(Runnable mishap) {
    synchronized (lock) {
      mishap.run();
    }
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
    apply(() -> cable.losePulse(counted(pulse)));
  }

  /** Pulses E now, as noise would, with the other lines as they are. */
  public void strayPulse() {
    apply(() -> cable.strayPulse(Signal.E));
  }

  /**
   * Repeats one enable pulse, as ringing would.
   *
   * @param pulse which; 1 is the next
   */
  public void strayPulseAfter(int pulse) {
    apply(() -> cable.strayPulseAfter(counted(pulse)));
  }

  /** Fills the glyphs' RAM with noise. */
  public void scrambledGlyphs() {
    apply(cable.module::scrambleCgram);
  }

  /** Cuts the module's power and restores it. It comes back blank, and ready to be started. */
  public void powerCut() {
    apply(
        () -> {
          cable.module.powerOff(cable.clock.now());
          powerOn();
          cable.clock.waitFor(Controller.POWER_UP);
        });
  }

  /** Takes the module away until {@link #mendAll}. */
  public void absentModule() {
    apply(() -> cable.module.powerOff(cable.clock.now()));
  }

  private void powerOn() {
    powerUpBoard.run();
    cable.module.powerOn(cable.clock.now());
  }

  /**
   * Holds one of the module's pins high, for both ends of the wire.
   *
   * @param line the pin
   */
  public void stuckHigh(Signal line) {
    apply(() -> cable.fix(line, Drive.HIGH));
  }

  /**
   * Holds one of the module's pins low, for both ends of the wire.
   *
   * @param line the pin
   */
  public void stuckLow(Signal line) {
    apply(() -> cable.fix(line, Drive.LOW));
  }

  /**
   * Breaks a wire, so that each end floats to its own pull.
   *
   * @param line the module's pin
   */
  public void openLine(Signal line) {
    apply(() -> cable.fix(line, Drive.FLOATING));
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
    apply(() -> cable.cross(first, second));
  }

  /**
   * Makes one pin call throw, while E is high.
   *
   * @param pulse during which pulse; 1 is the next
   */
  public void pinFailure(int pulse) {
    apply(() -> cable.failDuring(counted(pulse), false));
  }

  /**
   * Freezes the pins while E is high, as if the program were killed. Every pin call throws until
   * the bus has been closed; the next display to open it finds the module as it was left.
   *
   * @param pulse during which pulse; 1 is the next
   */
  public void killedProgram(int pulse) {
    apply(() -> cable.failDuring(counted(pulse), true));
  }

  /** Mends every wire, brings an absent module back, and cancels what has not yet happened. */
  public void mendAll() {
    apply(
        () -> {
          cable.mend();
          if (!cable.module.isPowered()) {
            powerOn();
          }
        });
  }
}
