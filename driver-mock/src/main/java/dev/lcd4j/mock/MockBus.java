package dev.lcd4j.mock;

import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Board;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Button;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.bus.Timing;
import dev.lcd4j.mock.internal.circuit.Breadboard;
import dev.lcd4j.mock.internal.circuit.Cable;
import dev.lcd4j.mock.internal.circuit.ModulePins;
import dev.lcd4j.mock.internal.circuit.SimulatedBoard;
import dev.lcd4j.mock.internal.circuit.SimulatedKeys;
import dev.lcd4j.mock.internal.circuit.VirtualClock;
import dev.lcd4j.mock.internal.pictures.ButtonKeys;
import dev.lcd4j.mock.internal.pictures.LiveWindow;
import dev.lcd4j.mock.internal.pictures.Palette;
import dev.lcd4j.mock.internal.pictures.Recorder;
import dev.lcd4j.mock.internal.vcd.Tracer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The real driver's bus on simulated pins, with a {@link SimulatedModule} at the other end. Its
 * time is virtual, so nothing ever sleeps.
 *
 * <pre>{@code
 * var bus = MockBus.of(Model.LM4145);
 * Display.open(Model.LM4145, bus).show("21.5 °C");
 * assertThat(bus).showsRow(0, "21.5 °C").hasNoFaults();
 * }</pre>
 *
 * <p>The module outlives a display: open another on the same bus to simulate a restart.
 */
public final class MockBus implements Bus {
  private static final int KEPT_TRANSFERS = 10_000;
  private static final Duration TRACE_TAIL = Duration.ofNanos(1000);

  private final Object lock = new Object();
  private final VirtualClock clock;
  private final SimulatedModule module;
  private final Breadboard board;
  private final Cable cable;
  private final @Nullable Tracer tracer;
  private final @Nullable Recorder recorder;
  private final Listeners listeners;
  private final Map<Signal, Integer> pins;
  private final Bus bus;
  private final SimulatedBoard host;
  private final MockKeys keys;
  private final Deque<Transfer> transfers = new ArrayDeque<>();
  private volatile @Nullable LiveWindow window;
  private long writes;
  private Traffic start = Traffic.NONE;

  MockBus(MockBusBuilder setup) {
    clock = new VirtualClock(setup.realTime);
    BackpackLayout layout = setup.layout;
    boolean onGpio = layout == null && ModulePins.existOn(setup.model);
    pins = onGpio ? setup.wiring.pins() : Map.of();
    Set<Signal> wired = (layout == null ? pins : layout.bits()).keySet();
    module = new SimulatedModule(setup.model, setup.kilohertz, new Journal());
    Clock watched = setup.realTime ? Clock.system() : clock;
    recorder = setup.gif == null ? null : new Recorder(setup.gif, watched);
    listeners = new Listeners(setup.onTransfer, setup.onUpdate, recorder);
    module.journal.onTransfer(this::log);
    tracer = setup.trace == null ? null : new Tracer(setup.trace, wired);
    module.pins.powerOff(0);
    cable = new Cable(module.pins, clock, wired, tracer);
    board = new Breadboard(lock, cable, module.journal, setup.wiring.backlightPolarity());
    Wiring wiring;
    if (onGpio) {
      wiring = setup.wiring.through(board.gpio);
    } else if (layout == null) {
      wiring = Wiring.i2c(board.fitOwnI2c(setup.model.light())).i2cKilohertz(setup.i2cKilohertz);
    } else {
      I2cPort port = board.fitBackpack(layout);
      wiring = Wiring.backpack(port).layout(layout).i2cKilohertz(setup.i2cKilohertz);
    }
    bus = wiring.toBus(clock);
    SimulatedKeys contacts = new SimulatedKeys(watched, hasButtons() ? this::setButton : null);
    host =
        new SimulatedBoard(
            contacts,
            module.pins,
            setup.pinsThatKeysCannotHave(),
            setup.wiring.chip(),
            !setup.realTime);
    keys = new MockKeys(contacts, setup.realTime ? watched::waitFor : this::advance);
    board.i2c.runAt(setup.i2cKilohertz);
    board.power.restore();
    clock.waitFor(TRACE_TAIL);
  }

  /**
   * {@return a bus with the {@linkplain MockBusBuilder defaults}}
   *
   * @param model the module at its end
   */
  public static MockBus of(Model model) {
    return builder(model).build();
  }

  /**
   * {@return a builder, for another wiring or oscillator, a trace or a listener}
   *
   * @param model the module at the bus's end
   */
  public static MockBusBuilder builder(Model model) {
    return new MockBusBuilder(model);
  }

  void openWindow(String title) {
    window = LiveWindow.open(title, () -> screen().look(), ButtonKeys.on(host.keys()));
  }

  /**
   * Waits until the user has closed the {@linkplain MockBusBuilder#window window}.
   *
   * @throws InterruptedException if the thread is interrupted first
   * @throws IllegalStateException if the bus was built without a window
   */
  public void awaitWindowClosed() throws InterruptedException {
    LiveWindow open = window;
    if (open == null) {
      throw new IllegalStateException("This mock has no window. Build it with window().");
    }
    open.awaitClosed();
  }

  private void log(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.READ) {
      writes++;
    }
    if (transfers.size() == KEPT_TRANSFERS) {
      transfers.removeFirst();
    }
    transfers.addLast(transfer);
    listeners.transferred(transfer);
  }

  private <T> T get(Supplier<T> state) {
    synchronized (lock) {
      board.power.catchUp();
      return state.get();
    }
  }

  private void run(Runnable action) {
    synchronized (lock) {
      board.power.catchUp();
      action.run();
    }
  }

  /** {@return what the screen shows now} */
  public Screen screen() {
    return get(module::screen);
  }

  /** {@return the broken rules of the datasheet, in order; only the first thousand are kept} */
  public List<Fault> faults() {
    return get(module::faults);
  }

  Optional<Throwable> backgroundFailure() {
    return clock.failure();
  }

  /** Forgets the faults so far, and any exception from a drawing or a listener. */
  public void clearFaults() {
    run(module.journal::clear);
    clock.clearFailure();
  }

  /** {@return the decoded log, oldest first; only the last 10,000 transfers are kept} */
  public List<Transfer> transfers() {
    return get(() -> List.copyOf(transfers));
  }

  /** {@return the counts since the bus was made, or since {@link #clearTraffic}} */
  public Traffic traffic() {
    return get(() -> total().since(start));
  }

  /** Empties the decoded log, and starts the counts again. */
  public void clearTraffic() {
    run(
        () -> {
          transfers.clear();
          start = total();
        });
  }

  private Traffic total() {
    return new Traffic(
        writes, cable.pulses(), board.gpio.calls(), board.i2c.writes(), board.i2c.bytes());
  }

  /** {@return the simulated GPIO number of each signal; none on I²C} */
  public Map<Signal, Integer> pins() {
    return pins;
  }

  /** {@return whether any GPIO pin is claimed} */
  public boolean holdsPins() {
    return get(() -> board.gpio.claimed() > 0 || host.keys().holdsPins());
  }

  /** {@return the ways to make things go wrong} */
  public Mishaps inject() {
    return new Mishaps(this::run, board);
  }

  /**
   * Lets time pass, without sleeping. Each animation frame, repair or other timed task that falls
   * due runs, in order, on this thread. Only the time given here counts for ticks, so one period is
   * always one tick.
   *
   * @param time how long
   * @throws IllegalStateException if the bus runs in {@linkplain MockBusBuilder#realTime real time}
   */
  public void advance(Duration time) {
    listeners.step(() -> clock.advance(time));
  }

  /** {@return the backlight's colour: black when it is off, and white when a plain LED is lit} */
  public Colour backlightColour() {
    return get(module.pins::light);
  }

  /**
   * Holds down a button of Adafruit's RGB LCD plate.
   *
   * @param button the button
   * @throws UnsupportedOperationException unless the backpack is that plate
   */
  public void press(Button button) {
    setButton(button, true);
  }

  /**
   * Releases a button of Adafruit's RGB LCD plate.
   *
   * @param button the button
   * @throws UnsupportedOperationException unless the backpack is that plate
   */
  public void release(Button button) {
    setButton(button, false);
  }

  private void setButton(Button button, boolean down) {
    run(() -> board.setButton(button, down));
  }

  /** {@return the ways to press buttons and turn the encoder, on any wiring} */
  public MockKeys keys() {
    return keys;
  }

  /** {@return how bright the backlight looks, from 0 to 1} */
  public double brightness() {
    return Palette.brightness(get(module.pins::lightShare));
  }

  /**
   * {@return the simulated backpack or controller on its I²C bus} Write to it as another program
   * would, or put a wiring of your own on it, with this bus's {@link #clock}.
   *
   * @throws UnsupportedOperationException if the module is on GPIO pins
   */
  public I2cPort i2cPort() {
    return board.i2cPort();
  }

  @Override
  public Set<Signal> signals() {
    return bus.signals();
  }

  @Override
  public boolean hasOwnI2c() {
    return bus.hasOwnI2c();
  }

  @Override
  public boolean canRead() {
    return bus.canRead();
  }

  @Override
  public Optional<Board> board() {
    return Optional.of(host);
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public void open(Timing timing, boolean backlightOn) {
    run(() -> bus.open(timing, backlightOn));
  }

  @Override
  public void openKeepingLight(Timing timing) {
    run(() -> bus.openKeepingLight(timing));
  }

  @Override
  public void select(int controller) {
    bus.select(controller);
  }

  @Override
  public void restart() {
    run(bus::restart);
  }

  @Override
  public void trustBusyFlag() {
    bus.trustBusyFlag();
  }

  @Override
  public void writeOnePulse(int instruction, Duration busy) {
    run(() -> bus.writeOnePulse(instruction, busy));
  }

  @Override
  public void write(Register register, int value, Duration busy) {
    run(() -> bus.write(register, value, busy));
  }

  @Override
  public int readData(Duration busy) {
    return get(() -> bus.readData(busy));
  }

  @Override
  public int readStatus() {
    return get(bus::readStatus);
  }

  @Override
  public void awaitReady() {
    run(bus::awaitReady);
  }

  @Override
  public void setBacklight(boolean on) {
    run(() -> bus.setBacklight(on));
  }

  @Override
  public boolean hasColour() {
    return bus.hasColour();
  }

  @Override
  public void setColour(Colour colour) {
    run(() -> bus.setColour(colour));
  }

  @Override
  public Optional<Colour> readColour() {
    return get(bus::readColour);
  }

  @Override
  public boolean hasButtons() {
    return bus.hasButtons();
  }

  @Override
  public Set<Button> readButtons() {
    return get(bus::readButtons);
  }

  @Override
  public I2cPort i2cDevice(int address) {
    return get(() -> bus.i2cDevice(address));
  }

  @Override
  public void setReset(boolean held) {
    run(() -> bus.setReset(held));
  }

  @Override
  public void flush() {
    run(bus::flush);
    listeners.updated(this::screen);
  }

  @Override
  public void afterCall() {
    bus.afterCall();
    listeners.rethrow();
  }

  @Override
  public void close() {
    synchronized (lock) {
      try {
        bus.close();
      } catch (IllegalStateException e) {
        if (!cable.isFailing()) { // A killed program does not get to close anything.
          throw e;
        }
      } finally {
        cable.revive();
        clock.waitFor(TRACE_TAIL);
      }
      if (tracer != null) {
        tracer.finish(clock.now());
      }
    }
    if (recorder != null) {
      recorder.finish();
    }
    listeners.rethrow();
  }
}
