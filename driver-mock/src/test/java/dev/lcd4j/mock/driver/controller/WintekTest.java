package dev.lcd4j.mock.driver.controller;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.Register;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.Controller;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Direction;
import dev.lcd4j.controller.Hd66717;
import dev.lcd4j.controller.Power;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.Transfer;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WintekTest {
  private static final Model WINTEK = Model.WD_C2401P;
  private static final GpioWiring NO_RESET =
      Wiring.gpio().rs(25).enable(24).data(5, 6, 13, 19, 23, 17, 18, 22);

  @ParameterizedTest
  @CsvSource({
    "EIGHT_BIT, SLEEP",
    "EIGHT_BIT, STANDBY",
    "EIGHT_BIT_BUSY, SLEEP",
    "EIGHT_BIT_BUSY, STANDBY"
  })
  void changesMadeWhileAsleepShowOnWaking(Mode mode, Power power) {
    MockBus bus = mode.bus(WINTEK);
    Display lcd = Display.open(WINTEK, bus);
    lcd.show("before");
    lcd.setPower(power);
    lcd.clear();
    lcd.show("after ł");
    lcd.setContrast(9);
    lcd.repair();
    lcd.reset();
    assertThat(bus.screen().power()).isEqualTo(power);
    assertThat(bus).shows();
    lcd.setPower(Power.AWAKE);
    assertThat(bus).shows("after ł").hasNoFaults();
    assertThat(bus.screen().contrast()).hasValue(9);
  }

  @Test
  void resetRestoresTheScreen() {
    MockBus bus = MockBus.of(WINTEK);
    Display lcd = Display.open(WINTEK, bus);
    assertThat(bus.screen().contrast()).hasValue(15);
    lcd.print("kept ő");
    lcd.setCursorStyle(CursorStyle.INVERTED);
    lcd.setContrast(0);
    lcd.reset();
    assertThat(bus).shows("kept ő").hasCursor(0, 6, CursorStyle.INVERTED).hasNoFaults();
    assertThat(bus.screen().contrast()).hasValue(0);
    lcd.setVisible(false);
    assertThat(bus).shows();
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.setContrast(16));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x19, 0x1A, 0x05, 0x73, 0x5F, 0x27, 0xA5, 0x88, 0x0F, 0xC2})
  void startsWithoutAResetPinFromWhateverWasLeft(int instruction) {
    MockBus bus = MockBus.builder(WINTEK).wiring(NO_RESET).build();
    try (Display lcd = Display.open(WINTEK, bus)) {
      assertThatThrownBy(lcd::reset).hasMessageContaining("no reset pin");
      bus.write(Register.INSTRUCTION, instruction, Duration.ZERO);
    }
    Display.open(WINTEK, bus).show(Samples.fill(WINTEK, 0));
    assertThat(bus).shows(Samples.fill(WINTEK, 0)).hasNoCursor().hasNoFaults();
  }

  @Test
  void hasFourSlotsAndDrawsItsOwnSolidBlock() {
    MockBus bus = MockBus.of(WINTEK);
    Display.open(WINTEK, bus).show("█ąćęł");
    assertThat(bus.screen().rows().get(0)).startsWith("█ąćęl");
  }

  @Test
  void sleepingModuleCannotBeRead() {
    Display lcd = Display.open(WINTEK, Mode.EIGHT_BIT_BUSY.bus(WINTEK));
    lcd.setPower(Power.SLEEP);
    assertThatIllegalStateException().isThrownBy(lcd::readBack).withMessageContaining("awake");
  }

  @Test
  void repairNeverSetsTheLastAddressThoughTheCounterIsThere() {
    MockBus bus = MockBus.of(WINTEK);
    Display lcd = Display.open(WINTEK, bus);
    lcd.print(0, 22, "x");
    lcd.repair();
    assertThat(bus).shows(" ".repeat(22) + "x").hasNoFaults();
  }

  private static MockBus started(Mode mode) {
    MockBus bus = mode.bus(WINTEK);
    bus.open(WINTEK.timing(), true);
    new Hd66717(bus, 78).start();
    return bus;
  }

  @Test
  void quarterSpeedIsWaitedFor() {
    MockBus bus = started(Mode.EIGHT_BIT);
    Hd66717 chip = new Hd66717(bus, 78);
    chip.entryMode(Direction.RIGHT, Hd66717.Speed.QUARTER);
    chip.clear();
    chip.writeData('a');
    chip.entryMode(Direction.RIGHT, Hd66717.Speed.FULL);
    chip.writeData('b');
    assertThat(bus.screen().rowsInRam().get(0)).startsWith("ab");
    assertThat(bus).hasNoFaults();
  }

  @ParameterizedTest
  @ValueSource(ints = {0x01, 0x07})
  void resynchronisingOutwaitsAClearOrASlowedClockThatNoiseLeft(int instruction) {
    MockBus bus = started(Mode.EIGHT_BIT);
    bus.write(Register.INSTRUCTION, instruction, Duration.ZERO);
    new Hd66717(bus, 78).resynchronise(Power.AWAKE);
    assertThat(bus).hasNoFaults();
  }

  @Test
  void resynchronisingLetsGoOfReset() {
    MockBus bus = started(Mode.EIGHT_BIT);
    bus.setReset(true);
    Hd66717 chip = new Hd66717(bus, 78);
    chip.resynchronise(Power.AWAKE);
    bus.clock().waitFor(Controller.POWER_UP);
    chip.writeData('a');
    assertThat(bus.screen().rowsInRam().get(0)).startsWith("a");
  }

  @Test
  void startPulsesReset() {
    StringWriter trace = new StringWriter();
    Display.open(WINTEK, MockBus.builder(WINTEK).trace(trace).build()).close();
    assertThat(trace.toString())
        .contains("$var wire 1 e RESET")
        .containsSubsequence("\n1e\n", "\n0e\n", "\n1e\n");
  }

  @Test
  void controllerThatIsNotAwakeIsNotPolled() {
    MockBus bus = started(Mode.EIGHT_BIT_BUSY);
    Hd66717 chip = new Hd66717(bus, 78);
    chip.setPower(Power.STANDBY);
    bus.clearTraffic();
    chip.startOscillator();
    assertThat(bus.traffic().pulses()).isEqualTo(1);
  }

  @Test
  void waitsAreBackAtFullSpeedAfterTheStart() {
    MockBus bus = MockBus.of(WINTEK);
    Display lcd = Display.open(WINTEK, bus);
    bus.clearTraffic();
    lcd.show("ab");
    List<Transfer> log = bus.transfers();
    // Ten cycles at 78 kHz, and one pulse.
    assertThat(log.get(1).time().minus(log.get(0).time()))
        .isEqualTo(Duration.ofNanos(128_206 + 230));
  }

  @Test
  void fourLinesNeverPassThroughAddress1BOnTheWayFrom3B() {
    Model model =
        Model.of("12x4", AddressMap.ofWidth(12).row(0x00).row(0x10).row(0x20).row(0x30))
            .withController(ControllerType.HD66717);
    MockBus bus = MockBus.of(model);
    Display lcd = Display.open(model, bus);
    lcd.print(3, 10, "a");
    lcd.print(0, 1, "b");
    assertThat(bus).shows(" b", "", "", "          a").hasNoFaults();
  }
}
