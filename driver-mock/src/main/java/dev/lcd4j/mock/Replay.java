package dev.lcd4j.mock;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.mock.internal.circuit.ControllerModel;
import dev.lcd4j.mock.internal.circuit.Drive;
import dev.lcd4j.mock.internal.circuit.Signals;
import dev.lcd4j.mock.internal.vcd.RecordingStart;
import dev.lcd4j.mock.internal.vcd.VcdReader;
import dev.lcd4j.mock.internal.vcd.VcdReader.Step;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Plays a recording of a module's pins into a {@link SimulatedModule}, whoever's driver made it.
 * The file is streamed, so it may be of any size.
 *
 * <pre>{@code
 * try (Reader vcd = Files.newBufferedReader(Path.of("capture.vcd"))) {
 *   Replay.Result result = Replay.of(Model.PLAIN_16X2).wire(Signal.E, "Channel 2").play(vcd);
 *   System.out.println(result.screen() + "\n" + result.faults());
 * }
 * }</pre>
 */
public final class Replay {
  /**
   * What a recording did to the module.
   *
   * @param screen the screen at the end
   * @param faults each rule that was broken beyond doubt
   * @param samplingPeriod the uncertainty of each interval; a smaller shortfall is no fault
   * @param beganLate whether the start-up was missing, so that the usual one was assumed
   */
  public record Result(
      Screen screen, List<FaultCount> faults, Duration samplingPeriod, boolean beganLate) {}

  // Enough edges to tell the sampling period, and how the recording begins.
  private static final int LOOKAHEAD = 4096;

  private final Model model;
  private final Map<Signal, String> names = new EnumMap<>(Signal.class);
  private int kilohertz;
  private long period;
  private Consumer<Transfer> listener = transfer -> {};

  private Replay(Model model) {
    this.model = SimulatedModule.withPins(model);
    kilohertz = ControllerModel.of(model.controller()).usualKilohertz();
  }

  /**
   * {@return a replay into one kind of module}
   *
   * @param model the module that was recorded
   */
  public static Replay of(Model model) {
    return new Replay(model);
  }

  /**
   * {@return this replay, told of a wire whose name is not a usual one}
   *
   * @param signal the module's pin; any data line stands for all of a 4-bit or 8-bit vector
   * @param name the wire's name in the file, in any case, with or without its scopes
   */
  public Replay wire(Signal signal, String name) {
    names.put(signal, requireNonNull(name, "name"));
    return this;
  }

  /**
   * {@return this replay, with another oscillator} A busy flag in the recording is believed first.
   *
   * @param kilohertz the module's speed; by default its controller's usual one
   */
  public Replay oscillatorKilohertz(int kilohertz) {
    this.kilohertz = kilohertz;
    return this;
  }

  /**
   * {@return this replay, told how the recording was sampled}
   *
   * @param period the time between samples; by default the one that the file states, or else the
   *     longest that fits its edges
   */
  public Replay samplingPeriod(Duration period) {
    if (period.compareTo(Duration.ofNanos(1)) < 0 || period.compareTo(Duration.ofSeconds(1)) > 0) {
      throw new IllegalArgumentException("A sampling period is from 1 ns to 1 s.");
    }
    this.period = period.toNanos();
    return this;
  }

  /**
   * {@return this replay, with a listener for each decoded transfer}
   *
   * @param listener called as the controller takes the byte
   */
  public Replay onTransfer(Consumer<Transfer> listener) {
    this.listener = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Plays a recording to its end.
   *
   * @param vcd a Value Change Dump; it is left open
   * @return the result
   * @throws IOException if it cannot be read, is broken, lacks a wire, or holds no transfer; the
   *     message gives the line, or the wires that there are
   */
  public Result play(Reader vcd) throws IOException {
    SimulatedModule module = new SimulatedModule(model, kilohertz);
    module.journal.onTransfer(listener);
    VcdReader reader = new VcdReader(vcd, wanted(), names);
    Deque<Step> ahead = new ArrayDeque<>();
    for (Step step = reader.next(); step != null; step = reader.next()) {
      ahead.add(step);
      if (ahead.size() == LOOKAHEAD) {
        break;
      }
    }
    RecordingStart beginning = new RecordingStart(ahead, module.pins.chips().get(0));
    int levels = beginning.initialLevels();
    module.pins.prepareForRecording(
        levels, beginning.beganLate(), reader.signals().contains(Signal.D0));
    boolean hostPulsed = false;
    for (Step step = ahead.poll();
        step != null;
        step = ahead.isEmpty() ? reader.next() : ahead.poll()) {
      long time = step.nanos();
      int next = beginning.withoutFloatingPulse(step);
      module.journal.setResolution(period(reader));
      Signals.inSafeOrder(
          levels, next, (pin, high) -> module.pins.drive(time, pin, Drive.of(high)));
      hostPulsed |= beginning.endsAPulseOfTheHost(levels, step);
      levels = next;
      if (beginning.isBeforeHostStarts(step)) {
        module.journal.clear();
      }
    }
    if (!hostPulsed || !module.journal.hasHeardATransfer()) {
      throw reader.error(
          "the file ends, and no transfer was found. Check that the wire for E is the right one,"
              + " that R/W is low, and that the module was written to meanwhile.");
    }
    return new Result(
        module.screen(),
        module.faultCounts(),
        Duration.ofNanos(period(reader)),
        beginning.beganLate());
  }

  private long period(VcdReader reader) {
    return period > 0 ? period : reader.samplingPeriod();
  }

  private Set<Signal> wanted() {
    Set<Signal> wanted = EnumSet.of(Signal.RS, Signal.RW, Signal.E);
    wanted.addAll(Signal.DATA.subList(model.features().links().contains(Link.FOUR_BIT) ? 4 : 0, 8));
    if (model.features().hasResetLine()) {
      wanted.add(Signal.RESET);
    }
    if (model.addressMap().controllers() == 2) {
      wanted.add(Signal.E2);
    }
    return wanted;
  }
}
