package dev.lcd4j.mock;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.controller.ControllerType;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what a {@link MockBus} simulates. By default that is the model's simplest GPIO wiring,
 * write-only and with a backlight switch, on the slowest oscillator that the driver allows for.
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
  private static final String BACKPACK = "backpack() or i2cKilohertz()";

  final Model model;
  GpioWiring wiring;
  @Nullable BackpackLayout layout;
  int i2cKilohertz = 400;
  int kilohertz;
  @Nullable Writer trace;
  Consumer<Transfer> onTransfer = transfer -> {};
  @Nullable Consumer<Screen> onUpdate;

  private String choice = "";

  MockBusBuilder(Model model) {
    this.model = model;
    kilohertz = model.controller().slowestKilohertz();
    wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22).backlight(12);
    if (model.controller() == ControllerType.HD66717) {
      wiring = withEightLines(wiring).reset(26);
    }
    if (model.addressMap().controllers() == 2) {
      wiring = wiring.enable2(16);
    }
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
   * @param wiring the wiring, whose pins are simulated
   */
  public MockBusBuilder wiring(GpioWiring wiring) {
    choose("wiring()");
    this.wiring = requireNonNull(wiring, "wiring");
    return this;
  }

  /**
   * {@return this builder, with a PCF8574 backpack in front of the module}
   *
   * @param layout the board's connections
   */
  public MockBusBuilder backpack(BackpackLayout layout) {
    choose(BACKPACK);
    this.layout = requireNonNull(layout, "layout");
    return this;
  }

  /**
   * {@return this builder, with the backpack's I²C bus at another speed than 400 kHz}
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
   * {@return this builder, writing the module's pins as a VCD}
   *
   * @param out where to; it is complete and flushed whenever the bus closes, and stays open
   */
  public MockBusBuilder trace(Writer out) {
    trace = requireNonNull(out, "out");
    return this;
  }

  /**
   * {@return this builder, with a listener for each decoded transfer}
   *
   * @param listener called as the controller takes the byte
   */
  public MockBusBuilder onTransfer(Consumer<Transfer> listener) {
    onTransfer = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * {@return this builder, with a listener that can show the screen as it changes}
   *
   * @param listener called at the end of each of the display's calls and repairs
   */
  public MockBusBuilder onUpdate(Consumer<Screen> listener) {
    onUpdate = requireNonNull(listener, "listener");
    return this;
  }

  /** {@return the bus, with a module whose power has just come on} */
  public MockBus build() {
    if (choice.equals(BACKPACK) && layout == null) {
      throw new IllegalStateException("i2cKilohertz() needs backpack().");
    }
    return new MockBus(this);
  }
}
