package dev.lcd4j.mock;

import static java.util.Objects.requireNonNull;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.ControllerType;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what a {@link MockBus} simulates. By default that is the model's simplest GPIO wiring,
 * write-only and with a backlight switch, on the slowest oscillator that the driver allows for.
 */
public final class MockBusBuilder {
  final Model model;
  GpioWiring wiring;
  @Nullable BackpackLayout layout;
  int i2cKilohertz = 400;
  int kilohertz;
  @Nullable Writer trace;
  Consumer<Transfer> onTransfer = transfer -> {};
  @Nullable Consumer<Screen> onUpdate;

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

  private static GpioWiring withEightLines(GpioWiring wiring) {
    return wiring.data(5, 6, 13, 19, 23, 17, 18, 22);
  }

  /** {@return this builder, with eight data lines} */
  public MockBusBuilder eightBit() {
    return wiring(withEightLines(wiring));
  }

  /** {@return this builder, with R/W connected and the busy flag polled} */
  public MockBusBuilder busyFlag() {
    return wiring((wiring.pins().containsKey(Signal.RW) ? wiring : wiring.rw(27)).busyFlag());
  }

  /**
   * {@return this builder, with your application's own wiring}
   *
   * @param wiring the wiring, whose pins are simulated
   */
  public MockBusBuilder wiring(GpioWiring wiring) {
    this.wiring = requireNonNull(wiring, "wiring");
    layout = null;
    return this;
  }

  /**
   * {@return this builder, with a PCF8574 backpack in front of the module}
   *
   * @param layout the board's connections
   */
  public MockBusBuilder backpack(BackpackLayout layout) {
    this.layout = requireNonNull(layout, "layout");
    return this;
  }

  /**
   * {@return this builder, with the backpack's I²C bus at another speed than 400 kHz}
   *
   * @param kilohertz the speed, which the driver is told too
   */
  public MockBusBuilder i2cKilohertz(int kilohertz) {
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
    return new MockBus(this);
  }
}
