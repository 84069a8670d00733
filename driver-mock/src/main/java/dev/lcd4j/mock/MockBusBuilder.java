package dev.lcd4j.mock;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.controller.Light;
import dev.lcd4j.mock.internal.circuit.ModulePins;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what a {@link MockBus} simulates. By default that is the model's own I²C if it has that,
 * or else its simplest GPIO wiring, write-only and with a switch for any backlight. It runs on the
 * slowest oscillator that the driver allows for.
 *
 * <pre>{@code
 * MockBus polled = MockBus.builder(Model.LM4416).eightBit().busyFlag().build();
 * MockBus overI2c = MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();
 * }</pre>
 *
 * <p>Vary the default wiring, give your own, or choose a backpack. Mixing these is an {@link
 * IllegalStateException}, so that a test never runs on a wiring that it did not ask for.
 */
public final class MockBusBuilder {
  private static final String VARIED = "eightBit() or busyFlag()";
  private static final String OWN = "wiring()";
  private static final String BACKPACK = "backpack() or i2cKilohertz()";

  final Model model;
  GpioWiring wiring;
  @Nullable BackpackLayout layout;
  int i2cKilohertz = 400;
  int kilohertz;
  boolean realTime;
  boolean window;
  @Nullable Path gif;
  @Nullable Writer trace;
  Consumer<Transfer> onTransfer = transfer -> {};
  @Nullable Consumer<Screen> onUpdate;

  private String choice = "";

  MockBusBuilder(Model model) {
    this.model = model;
    kilohertz = model.controller().slowestKilohertz();
    wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    if (model.light() != Light.NONE) {
      wiring = wiring.backlight(12);
    }
    if (!model.features().links().contains(Link.FOUR_BIT)) {
      wiring = withEightLines(wiring);
    }
    if (model.features().hasResetLine()) {
      wiring = wiring.reset(26);
    }
    if (model.addressMap().controllers() == 2) {
      wiring = wiring.enable2(16);
    }
  }

  /** The mock's own choice of pins must not get in the way of an application's keys. */
  Map<Integer, String> pinsThatKeysCannotHave() {
    if (layout != null || !ModulePins.existOn(model)) {
      return Map.of(2, "I²C", 3, "I²C");
    }
    Map<Integer, String> pins = new HashMap<>();
    if (choice.equals(OWN)) {
      wiring.pins().forEach((signal, pin) -> pins.put(pin, signal.label()));
    }
    return Map.copyOf(pins);
  }

  private void choose(String way) {
    if (!choice.isEmpty() && !choice.equals(way)) {
      throw new IllegalStateException(
          "A mock has one wiring. Leave out %s, or else %s.".formatted(choice, way));
    }
    choice = way;
  }

  private static GpioWiring withEightLines(GpioWiring wiring) {
    return wiring.data(5, 6, 13, 19, 23, 17, 18, 22);
  }

  /** {@return this builder, with eight data lines} */
  public MockBusBuilder eightBit() {
    choose(VARIED);
    wiring = withEightLines(wiring);
    return this;
  }

  /** {@return this builder, with R/W connected and the busy flag polled} */
  public MockBusBuilder busyFlag() {
    choose(VARIED);
    wiring = wiring.rw(27).busyFlag();
    return this;
  }

  /**
   * {@return this builder, with your application's own wiring}
   *
   * @param wiring the wiring, whose pins are simulated; what it would refuse, {@link #build}
   *     refuses
   */
  public MockBusBuilder wiring(GpioWiring wiring) {
    choose(OWN);
    this.wiring = requireNonNull(wiring, "wiring");
    return this;
  }

  /**
   * {@return this builder, with a backpack in front of the module}
   *
   * @param layout the board's chip and connections
   */
  public MockBusBuilder backpack(BackpackLayout layout) {
    choose(BACKPACK);
    this.layout = requireNonNull(layout, "layout");
    return this;
  }

  /**
   * {@return this builder, with the I²C bus at another speed than 400 kHz}
   *
   * @param kilohertz the speed, which the driver is told too
   */
  public MockBusBuilder i2cKilohertz(int kilohertz) {
    choose(BACKPACK);
    i2cKilohertz = kilohertz;
    return this;
  }

  /**
   * {@return this builder, with another oscillator in the module}
   *
   * @param kilohertz the speed, which the driver is not told
   */
  public MockBusBuilder oscillatorKilohertz(int kilohertz) {
    this.kilohertz = kilohertz;
    return this;
  }

  /**
   * {@return this builder, with animations that run by themselves, for someone to watch} Without
   * it, {@link MockBus#advance} steps them. Either way the bus itself never sleeps.
   */
  public MockBusBuilder realTime() {
    realTime = true;
    return this;
  }

  /**
   * {@return this builder, with a live window on the module, in {@linkplain #realTime real time}}
   * The arrow keys and Enter are the buttons, and the mouse wheel is the encoder. Like a real
   * screen, the window outlives the display: it stays, and keeps the program running, until it is
   * closed or Esc is pressed.
   *
   * @see MockBus#awaitWindowClosed
   */
  public MockBusBuilder window() {
    window = true;
    return realTime();
  }

  /**
   * {@return this builder, recording the screens as an animated GIF} It goes by the bus's clock, or
   * by the wall clock in {@linkplain #realTime real time}, and leaves out a screen that lasts less
   * than 20 ms. It needs no screen, and its memory does not grow with the run.
   *
   * @param file the GIF, which is complete whenever the bus closes; if it cannot be written, the
   *     display's call throws an {@link java.io.UncheckedIOException}
   */
  public MockBusBuilder gif(Path file) {
    gif = requireNonNull(file, "file");
    return this;
  }

  /**
   * {@return this builder, writing the module's pins as a VCD}
   *
   * @param out where to; it is complete and flushed whenever the bus closes, and stays open
   * @throws IllegalArgumentException if the module has I²C in place of pins
   */
  public MockBusBuilder trace(Writer out) {
    SimulatedModule.withPins(model);
    trace = requireNonNull(out, "out");
    return this;
  }

  /**
   * {@return this builder, with a listener for each decoded transfer}
   *
   * @param listener called as the controller takes the byte; what it throws reaches the caller when
   *     the display's call has ended
   */
  public MockBusBuilder onTransfer(Consumer<Transfer> listener) {
    onTransfer = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * {@return this builder, with a listener that can show the screen as it changes}
   *
   * @param listener called at the end of each of the display's calls and repairs; what it throws
   *     reaches that caller
   */
  public MockBusBuilder onUpdate(Consumer<Screen> listener) {
    onUpdate = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * {@return the bus, with a module whose power has just come on}
   *
   * @throws IllegalStateException if a window was asked for, and there is no screen
   */
  public MockBus build() {
    boolean ownI2c = !ModulePins.existOn(model);
    if (choice.equals(BACKPACK) && layout == null && !ownI2c) {
      throw new IllegalStateException("i2cKilohertz() needs backpack().");
    }
    if (choice.equals(OWN)) {
      wiring.toBus(Clock.system()); // It claims nothing, but has its own pins judge the wiring.
    }
    MockBus bus = new MockBus(this);
    if (ownI2c && layout != null) {
      model.requireFits(bus);
    } else if (ownI2c && !choice.isEmpty() && !choice.equals(BACKPACK)) {
      model.requireFits(wiring.toBus(Clock.system()));
    }
    if (window) {
      bus.openWindow(model.description());
    }
    return bus;
  }
}
