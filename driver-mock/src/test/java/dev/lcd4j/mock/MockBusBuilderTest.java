package dev.lcd4j.mock;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Gpio;
import dev.lcd4j.bus.Pin;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.ControllerType;
import java.io.StringWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MockBusBuilderTest {
  private static final Model MODEL = Model.PLAIN_16X2;
  private static final GpioWiring LOW = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
  private static final GpioWiring HIGH = Wiring.gpio().rs(100).enable(101).data(102, 103, 104, 105);

  private record Expander(boolean canRead, int highestPin) implements Gpio {
    @Override
    public Pin claim(int number, Signal signal, boolean high) {
      throw new AssertionError("The mock claimed a real pin.");
    }
  }

  static Stream<GpioWiring> refusedWirings() {
    return Stream.of(
        LOW.rw(27).busyFlag().through(new Expander(false, 27)),
        LOW.through(new Expander(true, 15)),
        HIGH.backlight(116).through(new Expander(true, 115)),
        HIGH,
        LOW.rs(-1),
        LOW.rs(24),
        LOW.busyFlag());
  }

  @ParameterizedTest
  @MethodSource("refusedWirings")
  void refusesWhatTheRealWiringRefusesInTheSameWords(GpioWiring wiring) {
    Throwable real = catchThrowable(() -> wiring.toBus(Clock.system()));
    assertThatThrownBy(() -> MockBus.builder(MODEL).wiring(wiring).build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(real.getMessage());
  }

  static Stream<GpioWiring> acceptedWirings() {
    return Stream.of(
        HIGH.through(new Expander(false, 115)),
        HIGH.rw(115).busyFlag().through(new Expander(true, 115)));
  }

  @ParameterizedTest
  @MethodSource("acceptedWirings")
  void acceptsWhatTheRealWiringAccepts(GpioWiring wiring) {
    MockBus bus = MockBus.builder(MODEL).wiring(wiring).build();
    Display.open(MODEL, bus).show("expander");
    assertThat(bus).shows("expander").hasNoFaults();
    assertThat(bus.pins()).isEqualTo(wiring.pins());
  }

  @ParameterizedTest
  @ValueSource(ints = {41, 64, 65, 80})
  void oneLineOfUpTo80CellsShowsThemAll(int columns) {
    Model model = Model.of("long", AddressMap.ofWidth(columns).row(0).inOneLineMode());
    MockBus bus = MockBus.of(model);
    Display.open(model, bus).show(Samples.fill(model, 0));
    assertThat(bus.screen().rows()).containsExactly(Samples.fill(model, 0));
  }

  private static Model hd66717(int rows) {
    AddressMap map = AddressMap.ofWidth(12);
    for (int row = 0; row < rows; row++) {
      map = map.row(row * 0x10);
    }
    return Model.of("tall", map).withController(ControllerType.HD66717);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void hd66717ShowsUpToFourRows(int rows) {
    Model model = hd66717(rows);
    MockBus bus = MockBus.of(model);
    Display.open(model, bus).show(Samples.fill(model, 0));
    assertThat(bus.screen().rows()).containsExactly(Samples.fill(model, 0));
    assertThat(bus.faults()).isEmpty();
  }

  @Test
  void glassThatItsControllerCannotDriveIsRefused() {
    Model gap = Model.PLAIN_16X2.withController(ControllerType.HD66717);
    assertThatThrownBy(() -> MockBus.of(gap))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Row 0, column 12");
  }

  @Test
  void moduleWithItsOwnI2cTakesNoPinsBackpackOrTrace() {
    List<UnaryOperator<MockBusBuilder>> wrongs =
        List.of(
            MockBusBuilder::eightBit,
            MockBusBuilder::busyFlag,
            builder -> builder.wiring(LOW),
            builder -> builder.backpack(BackpackLayout.YWROBOT),
            builder -> builder.trace(new StringWriter()));
    for (UnaryOperator<MockBusBuilder> wrong : wrongs) {
      assertThatThrownBy(() -> wrong.apply(MockBus.builder(Model.named("grove"))).build())
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("I²C of its own");
    }
  }
}
