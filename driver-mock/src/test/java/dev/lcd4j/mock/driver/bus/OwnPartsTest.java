package dev.lcd4j.mock.driver.bus;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.I2cWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Bus;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.I2cPort;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.mock.MockBus;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Buses, pins, ports and clocks that an application wrote. */
class OwnPartsTest {
  /** Pins that read low, and a port that takes no time. */
  private static final class Nothing implements Gpio, Pin, I2cPort {
    @Override
    public Pin claim(int number, Signal signal, boolean high) {
      return this;
    }

    @Override
    public void set(boolean high) {}

    @Override
    public void write(byte[] bytes, int length) {}

    @Override
    public int read() {
      return 0;
    }
  }

  private static final class JumpingClock implements Clock {
    private long now;

    JumpingClock(long origin) {
      now = origin;
    }

    @Override
    public long now() {
      return now;
    }

    @Override
    public void waitUntil(long deadline) {
      now = Math.max(now, deadline);
    }
  }

  /** Returns a bus that names no wires, and has only the methods that it must have. */
  private static Bus withoutWires(MockBus bus) {
    InvocationHandler calls =
        (proxy, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          return method.getName().equals("signals") ? Set.of() : method.invoke(bus, arguments);
        };
    return (Bus)
        Proxy.newProxyInstance(Bus.class.getClassLoader(), new Class<?>[] {Bus.class}, calls);
  }

  @ParameterizedTest
  @ValueSource(strings = {"16x2", "grove"})
  void busThatNamesNoWiresDrivesItsModule(String name) {
    Model model = Model.named(name);
    MockBus bus = MockBus.of(model);
    Display.open(model, withoutWires(bus)).show("Łódź");
    assertThat(bus).shows("Łódź").hasNoFaults();
  }

  @Test
  void busThatNamesNoWiresIsWarnedOfReadWrite() {
    Model model = Model.PLAIN_16X2;
    assertThat(Doctor.voltageTraps(model, withoutWires(MockBus.of(model))))
        .anyMatch(trap -> trap.text().contains("R/W stays low"));
  }

  static Stream<Wiring> wirings() {
    Nothing nothing = new Nothing();
    return Stream.of(
        Wiring.gpio().rs(1).enable(2).data(3, 4, 5, 6).through(nothing),
        Wiring.backpack(nothing),
        Wiring.i2c(nothing));
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void clockWhoseTimesAreNegativeWaitsNoLonger(Wiring wiring) {
    assertThat(timeToShow(wiring, -1_000_000_000_000L)).isEqualTo(timeToShow(wiring, 1_000_000));
  }

  private static long timeToShow(Wiring wiring, long origin) {
    Clock clock = new JumpingClock(origin);
    Model model = wiring instanceof I2cWiring ? Model.GROVE : Model.PLAIN_16X2;
    try (Display lcd = Display.open(model, wiring.toBus(clock))) {
      lcd.show("text");
    }
    return clock.now() - origin;
  }

  @Test
  void lightThatThePortCannotReachIsRefusedAndChangesNothing() {
    MockBus bus = MockBus.of(Model.GROVE_RGB);
    I2cPort alone =
        new I2cPort() {
          @Override
          public void write(byte[] bytes, int length) {
            bus.i2cPort().write(bytes, length);
          }

          @Override
          public int read() {
            return bus.i2cPort().read();
          }
        };
    DisplayOptions options = DisplayOptions.DEFAULT.keepBacklight();
    Display lcd = Display.open(Model.GROVE_RGB, Wiring.i2c(alone).toBus(bus.clock()), options);
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(() -> lcd.setBacklight(true));
    lcd.show("text");
    assertThat(bus).shows("text");
  }

  @Test
  void whateverAPinThrowsIsAFaultOfThePins() {
    Pin refusing =
        high -> {
          throw new UnsupportedOperationException("not this pin");
        };
    Wiring wiring =
        Wiring.gpio().rs(1).enable(2).data(3, 4, 5, 6).through((number, signal, high) -> refusing);
    assertThatExceptionOfType(LcdException.class)
        .isThrownBy(() -> Display.open(Model.PLAIN_16X2, wiring.toBus(new JumpingClock(0))))
        .withMessage("The display's pins failed: not this pin");
  }
}
