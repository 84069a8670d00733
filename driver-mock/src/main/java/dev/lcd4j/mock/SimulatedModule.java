package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.internal.circuit.Drive;
import dev.lcd4j.mock.internal.circuit.ModulePins;
import java.util.List;

/**
 * A module that sees only the levels on its pins and their times. It decodes them as the real
 * controller does, loses what that would lose, and records each broken rule. {@link MockBus} puts
 * lcd4j's driver in front of one; use it directly to judge any other code that wiggles pins.
 *
 * <pre>{@code
 * var module = new SimulatedModule(Model.LM4145, 270);
 * module.drive(50_000_000, Signal.E, Level.HIGH);
 * module.drive(50_000_100, Signal.E, Level.LOW);
 * System.out.println(module.faults());
 * }</pre>
 *
 * <p>Times are nanoseconds since the power came on, and must not go back. At first E is low, R/W is
 * tied low, and the other pins float. It is not thread-safe.
 */
public final class SimulatedModule {
  final Journal journal;
  final ModulePins pins;

  private final Model model;

  /**
   * Makes a module whose power has just come on.
   *
   * @param model the kind of module
   * @param kilohertz its oscillator, from which its busy times follow
   * @throws IllegalArgumentException if the module has I²C in place of these pins
   */
  public SimulatedModule(Model model, int kilohertz) {
    this(withPins(model), kilohertz, new Journal());
  }

  SimulatedModule(Model model, int kilohertz, Journal journal) {
    this.model = model;
    this.journal = journal;
    pins = new ModulePins(model, kilohertz, journal);
  }

  static Model withPins(Model model) {
    if (!ModulePins.existOn(model)) {
      throw new IllegalArgumentException(
          "The %s has I²C of its own, so it has no RS, E or data pins to drive, trace or replay."
              .formatted(model.description()));
    }
    return model;
  }

  /**
   * Changes what the host does to a pin.
   *
   * @param time when
   * @param signal which pin; for the backlight, high is on
   * @param level the new level
   */
  public void drive(long time, Signal signal, Level level) {
    pins.drive(time, signal, Drive.valueOf(level.name()));
  }

  /**
   * Samples a data line, as the host does during a read.
   *
   * @param time when
   * @param line D0 to D7
   * @return what the module drives, or {@link Level#FLOATING} if it does not
   */
  public Level sample(long time, Signal line) {
    return Level.valueOf(pins.sample(time, line).name());
  }

  /** {@return what the screen shows now} */
  public Screen screen() {
    Model read = model.withRom(pins.chips().get(0).rom(model.rom()));
    return new Screen(read, pins.chips(), pins.light(), pins.hasColouredLight());
  }

  /** {@return the broken rules, in order; only the first thousand are kept} */
  public List<Fault> faults() {
    return journal.faults();
  }

  /** {@return each rule that was broken, and how often} */
  public List<FaultCount> faultCounts() {
    return journal.counts();
  }
}
