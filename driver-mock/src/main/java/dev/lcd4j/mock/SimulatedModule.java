package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.ControllerType;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
  private static final long POWER_UP = 40_000_000;
  private static final long RESET_PULSE = 10_000_000;
  private static final long RESET_RECOVERY = 50_000_000;

  final FaultLog faultLog = new FaultLog();

  private final Model model;
  private final EnablePort[] ports;
  private final Random garbage = new Random(44780);
  private Consumer<Transfer> listener = transfer -> {};
  private int levels = ~(Signals.ENABLES | Signals.bit(Signal.RW));
  private int driven;
  private boolean powered = true;
  private boolean recorded;
  private long resetFell;

  /**
   * Makes a module whose power has just come on.
   *
   * @param model the kind of module
   * @param kilohertz its oscillator, from which its busy times follow
   */
  public SimulatedModule(Model model, int kilohertz) {
    if (kilohertz < 10 || kilohertz > 2000) {
      throw new IllegalArgumentException(
          "An oscillator of " + kilohertz + " kHz is out of range. Give 10 to 2000.");
    }
    this.model = model;
    ports = new EnablePort[model.addressMap().controllers()];
    Consumer<Transfer> log = transfer -> listener.accept(transfer);
    for (int index = 0; index < ports.length; index++) {
      ChipModel chip =
          switch (model.controller()) {
            case HD44780 -> new Hd44780Model(index, kilohertz, faultLog, log);
            case HD66717 -> new Hd66717Model(index, kilohertz, faultLog, log);
          };
      ports[index] = new EnablePort(chip, model.timing(), faultLog);
    }
    powerOn(0);
  }

  /**
   * Changes what the host does to a pin.
   *
   * @param time when
   * @param signal which pin; for the backlight, high is on
   * @param level the new level
   */
  public void drive(long time, Signal signal, Level level) {
    int bit = Signals.bit(signal);
    boolean contended = isContended();
    driven = level == Level.FLOATING ? driven & ~bit : driven | bit;
    boolean high = level == Level.FLOATING ? (bit & Signals.ENABLES) == 0 : level == Level.HIGH;
    if (high != isHigh(signal)) {
      levels ^= bit;
      if (powered) {
        edge(time, signal, high);
      }
    }
    if (!contended && isContended()) {
      faultLog.add(Fault.Kind.CONTENTION, time);
    }
  }

  // R/W also steers the level shifter, so the lines clash whether or not E is high.
  private boolean isContended() {
    return !recorded && isHigh(Signal.RW) && driven >> Signals.DATA_SHIFT != 0;
  }

  private void edge(long time, Signal signal, boolean high) {
    switch (signal) {
      case E -> enableEdge(time, 0, high);
      case E2 -> enableEdge(time, 1, high);
      case RESET -> resetEdge(time, high);
      case BACKLIGHT -> {}
      case RS, RW -> {
        for (EnablePort port : ports) {
          port.addressChanges(time);
        }
      }
      default -> {
        for (EnablePort port : ports) {
          port.dataChanges(time);
        }
      }
    }
  }

  private void enableEdge(long time, int index, boolean high) {
    if (index >= ports.length || isHeldInReset()) {
      return;
    }
    boolean data = isHigh(Signal.RS);
    if (high) {
      ports[index].rise(time, data, isHigh(Signal.RW));
      return;
    }
    if (recorded && !data) {
      ports[index].adoptBusyFlag(time, isHigh(Signal.D7));
    }
    ports[index].fall(time, data, isHigh(Signal.RW), levels >> Signals.DATA_SHIFT & 0xFF);
  }

  private boolean isHeldInReset() {
    return model.controller() == ControllerType.HD66717 && !isHigh(Signal.RESET);
  }

  private void resetEdge(long time, boolean high) {
    if (model.controller() != ControllerType.HD66717) {
      return;
    }
    if (high) {
      faultLog.check(Fault.Kind.RESET_PULSE, time, time - resetFell, RESET_PULSE);
    }
    resetFell = time;
    for (EnablePort port : ports) {
      port.abort();
      port.chip.reset(time, RESET_RECOVERY);
    }
  }

  /**
   * Samples a data line, as the host does during a read.
   *
   * @param time when
   * @param line D0 to D7
   * @return what the module drives, or {@link Level#FLOATING} if it does not
   */
  public Level sample(long time, Signal line) {
    if (line.compareTo(Signal.D0) < 0) {
      throw new IllegalArgumentException("A module drives only its data lines, not " + line + ".");
    }
    for (EnablePort port : ports) {
      if (port.isDriving()) {
        return Level.of((port.sample(time) << Signals.DATA_SHIFT & Signals.bit(line)) != 0);
      }
    }
    return Level.FLOATING;
  }

  /** {@return what the glass shows now} */
  public Screen screen() {
    List<ChipModel> chips = Stream.of(ports).map(port -> port.chip).toList();
    return new Screen(model, chips, powered && isHigh(Signal.BACKLIGHT));
  }

  /** {@return the broken rules, in order; only the first thousand are kept} */
  public List<Fault> faults() {
    return faultLog.faults();
  }

  /** {@return each rule that was broken, and how often} */
  public List<FaultCount> faultCounts() {
    return faultLog.counts();
  }

  void onTransfer(Consumer<Transfer> listener) {
    this.listener = listener;
  }

  boolean isHigh(Signal signal) {
    return (levels & Signals.bit(signal)) != 0;
  }

  /** Returns the pins as a logic analyser would see them, with the module's own output. */
  int visibleLevels() {
    for (EnablePort port : ports) {
      if (port.isDriving()) {
        return (levels & ~(0xFF << Signals.DATA_SHIFT)) | port.output() << Signals.DATA_SHIFT;
      }
    }
    return levels;
  }

  boolean isPowered() {
    return powered;
  }

  void powerOff(long time) {
    powered = false;
    for (EnablePort port : ports) {
      port.abort();
      port.chip.reset(time, 0);
    }
  }

  void powerOn(long time) {
    powered = true;
    for (EnablePort port : ports) {
      port.chip.reset(time, POWER_UP);
    }
    scrambleCgram();
  }

  void scrambleCgram() {
    for (EnablePort port : ports) {
      port.chip.scrambleCgram(garbage);
    }
  }

  /**
   * Prepares for a recording, which does not say who drove a line or when the power came on.
   *
   * @param initialLevels the pins at its start, with the enables low
   * @param started whether a driver had already set the module up
   */
  void prepareForRecording(int initialLevels, boolean started, boolean eightLines) {
    recorded = true;
    levels = initialLevels;
    resetFell = ChipModel.LONG_AGO;
    for (EnablePort port : ports) {
      port.chip.reset(ChipModel.LONG_AGO, 0);
      Arrays.fill(port.chip.cgram, 0);
      if (started) {
        port.chip.assumeStarted(eightLines, model.addressMap().isOneLineMode());
      } else if (port.chip instanceof Hd44780Model hd44780) {
        hd44780.assumeWarm();
      }
    }
  }
}
