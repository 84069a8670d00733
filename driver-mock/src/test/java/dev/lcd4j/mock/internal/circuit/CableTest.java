package dev.lcd4j.mock.internal.circuit;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.Mishaps;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CableTest {
  private static final Model MODEL = Model.PLAIN_16X2;

  /** Returns what a controller that is still on eight lines makes of the nibble 3. */
  private static int firstInstruction(Mode mode, Consumer<Mishaps> mishap) {
    MockBus bus = mode.bus(MODEL);
    mishap.accept(bus.inject());
    Display.open(MODEL, bus);
    return bus.transfers().get(0).value();
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT", "FOUR_BIT_BUSY", "BACKPACK"})
  void lineThatIsNotWiredFloatsHighUnlessItIsGrounded(Mode mode) {
    assertThat(firstInstruction(mode, mishaps -> {})).isEqualTo(0x3F);
    assertThat(firstInstruction(mode, mishaps -> mishaps.stuckLow(Signal.D0))).isEqualTo(0x3E);
    assertThat(
            firstInstruction(mode, mishaps -> Signal.DATA.subList(0, 4).forEach(mishaps::stuckLow)))
        .isEqualTo(0x30);
  }

  @Test
  void mendedLineThatIsNotWiredFloatsAgain() {
    Consumer<Mishaps> grounded = mishaps -> mishaps.stuckLow(Signal.D2);
    assertThat(firstInstruction(Mode.FOUR_BIT, grounded.andThen(Mishaps::mendAll))).isEqualTo(0x3F);
  }

  @Test
  void wireOnAPinThatShouldBeFreeLeavesItsOwnPinFloating() {
    assertThat(firstInstruction(Mode.FOUR_BIT, m -> m.crossedLines(Signal.D0, Signal.D7)))
        .isEqualTo(0xBE);
  }

  @Test
  void readLineThatLosesItsGroundStopsEveryWrite() {
    MockBus bus = MockBus.of(MODEL);
    Display lcd = Display.open(MODEL, bus);
    bus.inject().openLine(Signal.RW);
    lcd.show("lost");
    assertThat(bus).shows();
    assertThat(bus.faults()).extracting(Fault::kind).contains(Fault.Kind.CONTENTION);
  }

  @Test
  void backlightWithoutASwitchCanBeShorted() {
    GpioWiring wiring = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    MockBus bus = MockBus.builder(MODEL).wiring(wiring).build();
    bus.inject().stuckLow(Signal.BACKLIGHT);
    assertThat(bus.screen().isBacklightOn()).isFalse();
  }
}
