package dev.lcd4j.mock.internal.circuit;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.internal.chips.ChipModel;
import dev.lcd4j.mock.internal.chips.Observer;
import dev.lcd4j.mock.internal.chips.Rule;
import dev.lcd4j.mock.internal.chips.Socket;
import dev.lcd4j.mock.internal.chips.backlight.BacklightModel;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A module's pins: turns the edges on them into pulses for its controllers. */
public final class ModulePins {
  private static final long RESET_PULSE = 10_000_000;
  private static final long RESET_RECOVERY = 50_000_000;

  private final Observer observer;

  /** The share of the time for which PWM lights the backlight, once a program has set it. */
  volatile OptionalDouble pwm = OptionalDouble.empty();

  private final Model model;
  private final EnablePort[] ports;
  private final Random garbage = new Random(44780);
  private int levels = ~(Signals.ENABLES | Signals.bit(Signal.RW));
  private @Nullable BacklightModel separateBacklight;
  private int driven;
  private boolean powered = true;
  private boolean recorded;
  private long resetFell;

  public ModulePins(Model model, int kilohertz, Observer observer) {
    if (kilohertz < 10 || kilohertz > 2000) {
      throw new IllegalArgumentException(
          "An oscillator of " + kilohertz + " kHz is out of range. Give 10 to 2000.");
    }
    this.model = model;
    this.observer = observer;
    boolean oneLine = model.addressMap().isOneLineMode();
    ports = new EnablePort[model.addressMap().controllers()];
    for (int index = 0; index < ports.length; index++) {
      Socket socket = new Socket(index, kilohertz, oneLine, model.supply(), observer);
      ChipModel chip = ControllerModel.of(model.controller()).factory().apply(socket);
      ports[index] = new EnablePort(chip, model.timing(), observer);
    }
    ScreenLayout.requireDriven(model, ports[0].chip);
    powerOn(0);
  }

  /** Returns whether a module has these pins at all, as against I²C of its own. */
  public static boolean existOn(Model model) {
    return !model.features().links().contains(Link.I2C);
  }

  public void drive(long time, Signal signal, Drive level) {
    set(time, signal, level, level != Drive.FLOATING);
  }

  /** Sets a level, which is contention during a read only if it is the host that drives it. */
  void set(long time, Signal signal, Drive level, boolean byHost) {
    int bit = Signals.bit(signal);
    boolean contended = isContended();
    driven = byHost ? driven | bit : driven & ~bit;
    boolean high = level == Drive.FLOATING ? (bit & Signals.ENABLES) == 0 : level == Drive.HIGH;
    if (high != isHigh(signal)) {
      levels ^= bit;
      if (powered) {
        edge(time, signal, high);
      }
    }
    if (!contended && isContended()) {
      observer.broken(Rule.CONTENTION, time);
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
    return model.features().hasResetLine() && !isHigh(Signal.RESET);
  }

  private void resetEdge(long time, boolean high) {
    if (!model.features().hasResetLine()) {
      return;
    }
    if (high) {
      observer.check(Rule.RESET_PULSE, time, time - resetFell, RESET_PULSE);
    }
    resetFell = time;
    for (EnablePort port : ports) {
      port.abort();
      port.chip.reset(time, RESET_RECOVERY);
    }
  }

  public Drive sample(long time, Signal line) {
    if (line.compareTo(Signal.D0) < 0) {
      throw new IllegalArgumentException("A module drives only its data lines, not " + line + ".");
    }
    for (EnablePort port : ports) {
      if (port.isDriving()) {
        return Drive.of((port.sample(time) << Signals.DATA_SHIFT & Signals.bit(line)) != 0);
      }
    }
    // A read that was under way as the power came, as on a PCF8574, finds the blank RAM.
    boolean reading = powered && isHigh(Signal.E) && isHigh(Signal.RW) && !isHeldInReset();
    return reading
        ? Drive.of((' ' << Signals.DATA_SHIFT & Signals.bit(line)) != 0)
        : Drive.FLOATING;
  }

  public List<ChipModel> chips() {
    return Stream.of(ports).map(port -> port.chip).toList();
  }

  /** Lights the module from elsewhere than its backlight pin. */
  void lightBy(BacklightModel separateBacklight) {
    this.separateBacklight = separateBacklight;
  }

  /** Returns the backlight's colour: black when it is off, and white when a plain LED is lit. */
  public Colour light() {
    if (!powered || model.light() == Light.NONE) {
      return Colour.BLACK;
    } else if (separateBacklight != null) {
      return separateBacklight.colour();
    }
    double share = isHigh(Signal.BACKLIGHT) ? pwm.orElse(1) : 0;
    int grey = share == 0 ? 0 : (int) Math.max(1, Math.round(share * 0xFF));
    return new Colour(grey, grey, grey);
  }

  /** Returns the share of its full light that the backlight's strongest colour gives. */
  public double lightShare() {
    Colour light = light();
    int strongest = Math.max(light.red(), Math.max(light.green(), light.blue()));
    return strongest == 0 ? 0 : pwm.orElse(strongest / 255.0);
  }

  /** Returns whether the backlight is red, green and blue LEDs. */
  public boolean hasColouredLight() {
    return separateBacklight != null && separateBacklight.hasColours();
  }

  public boolean isHigh(Signal signal) {
    return (levels & Signals.bit(signal)) != 0;
  }

  /** Returns the pins as a logic analyser would see them, with the module's own output. */
  public int visibleLevels() {
    for (EnablePort port : ports) {
      if (port.isDriving()) {
        return (levels & ~(0xFF << Signals.DATA_SHIFT)) | port.output() << Signals.DATA_SHIFT;
      }
    }
    return levels;
  }

  public boolean isPowered() {
    return powered;
  }

  public void powerOff(long time) {
    powered = false;
    for (EnablePort port : ports) {
      port.abort();
      port.chip.reset(time, 0);
    }
  }

  public void powerOn(long time) {
    powered = true;
    for (EnablePort port : ports) {
      port.chip.reset(time, port.chip.powerUpTime());
    }
    scrambleCgram();
  }

  /** Leaves the controllers as another program might have, which began any pulse under way. */
  void scramble(long time, Random random) {
    for (EnablePort port : ports) {
      port.chip.scramble(time, random, existOn(model));
      port.disownPulse();
    }
  }

  public void scrambleCgram() {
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
  public void prepareForRecording(int initialLevels, boolean started, boolean eightLines) {
    recorded = true;
    levels = initialLevels;
    resetFell = ChipModel.LONG_AGO;
    for (EnablePort port : ports) {
      port.chip.reset(ChipModel.LONG_AGO, 0);
      port.chip.blankCgram();
      port.chip.assumeWarm();
      if (started) {
        port.chip.assumeStarted(eightLines, model.addressMap().isOneLineMode());
      }
    }
  }
}
