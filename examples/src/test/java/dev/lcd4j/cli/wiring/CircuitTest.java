package dev.lcd4j.cli.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.ControllerType;
import dev.lcd4j.controller.Supply;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CircuitTest {
  private static final GpioWiring FOUR = Circuit.suggestedWiring(Model.PLAIN_16X2);
  private static final GpioWiring WINTEK = Circuit.suggestedWiring(Model.WD_C2401P);

  @Test
  void gpioNumbersLieWhereTheHeaderHasThem() {
    // The header from pin 1 to pin 40, with a dash for power and ground.
    String[] header =
        "- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21"
            .split(" ");
    for (int bcm = 0; bcm <= 27; bcm++) {
      assertThat(header[PiPin.gpio(bcm).header() - 1]).isEqualTo("" + bcm);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> PiPin.gpio(28));
  }

  @Test
  void fourBitTableGroundsRwAndLeavesTheLowLinesOpen() {
    assertThat(rows(Circuit.gpio(Model.PLAIN_16X2, FOUR)))
        .containsSubsequence(
            "1|Vss||6 (ground)|",
            "2|Vdd||2 (5 V)|",
            "3|Vo|||pot: wiper",
            "4|RS|25|22|",
            "5|R/W||6 (ground)|",
            "6|E|24|18|direct, with a 10 kΩ pull-down",
            "7|D0|||leave unconnected",
            "11|D4|23|16|",
            "12|D5|17|11|",
            "13|D6|18|12|",
            "14|D7|22|15|");
  }

  @Test
  void readingPutsTheModuleOnSideAOfATransceiverOn3Volts() {
    assertThat(rows(Circuit.gpio(Model.PLAIN_16X2, FOUR.rw(27).busyFlag())))
        .contains(
            "5|R/W|27|13|direct, with a 1 kΩ pull-down",
            "11|D4|23|16|U1: pin 18 (B1) → pin 2 (A1)",
            "14|D7|22|15|U1: pin 15 (B4) → pin 5 (A4)",
            "|R/W|27|13|U1: pin 1 (DIR)",
            "|3.3 V||1 (3.3 V)|U1: pin 20 (VCC)",
            "|ground||6 (ground)|U1: unused pins 6–9, 11–14");
  }

  @Test
  void wintekIsBufferedAndHasResetInPlaceOfContrast() {
    assertThat(rows(Circuit.gpio(Model.WD_C2401P, WINTEK.rw(27).busyFlag())))
        .contains(
            "3|/RESET|21|40|10 kΩ pull-up to 3.3 V, U1: pin 2 (A1) → pin 18 (Y1)",
            "7|D0|5|29|U2: pin 21 (B1) → pin 3 (A1)",
            "14|D7|22|15|U2: pin 14 (B8) → pin 10 (A8)",
            "|5 V||2 (5 V)|U2: pin 1 (VCCA)",
            "|3.3 V||1 (3.3 V)|U2: pins 23, 24 (VCCB)")
        .noneMatch(row -> row.contains("pot") || row.contains("LED"));
  }

  @Test
  void fortyByFourHasItsOwnPinOrder() {
    Model model = Model.PLAIN_40X4;
    assertThat(rows(Circuit.gpio(model, Circuit.suggestedWiring(model))))
        .contains(
            "1|D7|22|15|", "13|Vss||6 (ground)|", "15|E2|20|38|direct, with a 10 kΩ pull-down");
  }

  @Test
  void lm4307LightsFromItsOwnSupplyAndLtn111HasNoLed() {
    assertThat(rows(Circuit.gpio(Model.LM4307, FOUR)))
        .contains("as marked|LED+ (A)|||supply: +, LED resistor")
        .noneMatch(row -> row.startsWith("15|") || row.startsWith("16|"));
    assertThat(rows(Circuit.gpio(Model.LTN111, FOUR))).noneMatch(row -> row.contains("LED"));
  }

  @Test
  void onlyBusesZeroAndOneHaveKnownPins() {
    assertThat(rows(backpack(1)))
        .contains("as marked|SDA|2|3|U1: LV1 → HV1", "as marked|SCL|3|5|U1: LV2 → HV2");
    assertThat(rows(backpack(0))).contains("as marked|SDA|0|27|U1: LV1 → HV1");
    assertThat(rows(backpack(3))).contains("as marked|SDA||? (bus's SDA)|U1: LV1 → HV1");
  }

  @Test
  void dangerComesFirstWhereFiveVoltsFaceThePi() {
    assertThat(PinTable.text(backpack(1))).startsWith("DANGER: 5 V");
    assertThat(PinTable.text(Circuit.gpio(Model.LM4145, FOUR.rw(27).busyFlag())))
        .startsWith("DANGER: 5 V");
    assertThat(PinTable.text(Circuit.buffered(Model.LM4145, FOUR))).doesNotContain("DANGER");
    assertThat(PinTable.text(Circuit.gpio(Model.LM4145, FOUR.rw(27))))
        .startsWith("DANGER: 5 V destroys a Pi's pins. If R/W ever goes high");
    assertThat(PinTable.text(Circuit.gpio(Model.LM4145, FOUR)))
        .startsWith("DANGER: 5 V destroys a Pi's pins. R/W must be connected to ground.")
        .contains(
            "Densitron LM4145: 4-bit, write-only",
            "\n4           RS        25    22\n",
            "BL2 is",
            "inferred from datasheets and has not been built");
  }

  @Test
  void buffersForACloneCarryEveryLineOnOneChip() {
    assertThat(rows(Circuit.buffered(Model.PLAIN_16X2, FOUR)))
        .contains(
            "4|RS|25|22|U1: pin 2 (A1) → pin 18 (Y1)",
            "14|D7|22|15|U1: pin 8 (A7) → pin 12 (Y7)",
            "|5 V||2 (5 V)|U1: pin 20 (VCC)",
            "|ground||6 (ground)|U1: unused pin 9")
        .noneMatch(row -> row.contains("U2"));
    // A 74LVC245's highs would be 3.3 V again.
    assertThat(PinTable.text(Circuit.buffered(Model.PLAIN_16X2, FOUR.rw(27).busyFlag())))
        .contains("74LVC4245A")
        .doesNotContain("74LVC245");
  }

  @Test
  void directCircuitsNameTheCloneThatNeedsBuffers() {
    for (GpioWiring wiring : List.of(FOUR, FOUR.rw(27).busyFlag())) {
      assertThat(Circuit.gpio(Model.PLAIN_20X4, wiring).notes)
          .anyMatch(note -> note.contains("ST7066U") && note.contains("--buffered"));
    }
  }

  @Test
  void oledRunsOn3VoltsUnlessItIsBuffered() {
    assertThat(rows(Circuit.gpio(Model.WEH001602, FOUR)))
        .contains("2|Vdd||1 (3.3 V)|", "3|NC|||leave unconnected", "11|D4|23|16|")
        .noneMatch(row -> row.contains("5 V") || row.contains("pot") || row.contains("LED"));
    assertThat(rows(Circuit.gpio(Model.WEH002004.withSupply(Supply.FIVE_VOLTS), FOUR)))
        .contains("2|Vdd||2 (5 V)|", "4|RS|25|22|U1: pin 2 (A1) → pin 18 (Y1)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Circuit.buffered(Model.WEH001602, FOUR))
        .withMessageContaining("--supply 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Circuit.gpio(Model.WEH001602, FOUR.backlight(12)))
        .withMessageContaining("no backlight");
  }

  @Test
  void everyBoardOnFiveVoltsIsBehindAnI2cShifter() {
    for (Circuit circuit :
        List.of(
            Circuit.backpack(Model.PLAIN_16X2, BackpackLayout.MCP23008, 1, 0x20),
            Circuit.backpack(Model.PLAIN_16X2, BackpackLayout.ADAFRUIT_PLATE, 1, 0x20),
            Circuit.ownI2c(Model.GROVE, 1, 0x3E),
            Circuit.ownI2c(Model.GROVE_RGB, 1, 0x3E),
            Circuit.ownI2c(Model.AQM1602.withSupply(Supply.FIVE_VOLTS), 1, 0x3E))) {
      assertThat(rows(circuit))
          .anyMatch(row -> row.endsWith("|SDA|2|3|U1: LV1 → HV1"))
          .anyMatch(row -> row.endsWith("|SCL|3|5|U1: LV2 → HV2"));
      assertThat(PinTable.text(circuit)).startsWith("DANGER: 5 V");
    }
  }

  @Test
  void aqmMeetsNoFiveVoltsByDefault() {
    Circuit circuit = Circuit.ownI2c(Model.AQM0802, 1, 0x3E);
    assertThat(rows(circuit))
        .contains("as marked|VCC||1 (3.3 V)|", "as marked|SDA|2|3|")
        .noneMatch(row -> row.contains("5 V"));
    assertThat(PinTable.text(circuit)).contains("booster", "PCA9515");
  }

  @Test
  void linesOfANamedChipGetNoPlaceOnAPisHeader() {
    Circuit circuit = Circuit.gpio(Model.PLAIN_16X2, FOUR.chip("gpiochip1").rs(229).backlight(70));
    assertThat(rows(circuit)).contains("4|RS|229||", "2|Vdd||5 V|");
    assertThat(Diagram.svg(circuit)).contains("line 229").doesNotContain("pin 2<", "SD card");
  }

  @Test
  void suggestedWiringFitsEveryModel() {
    for (Model model : RandomCircuits.WITH_PINS) {
      model.requireFits(Circuit.suggestedWiring(model).toBus(Clock.system()));
    }
  }

  @Test
  void everyPinIsWiredAndNoneMeetsFiveVolts() {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      Model model = RandomCircuits.model(random);
      GpioWiring wiring = RandomCircuits.wiring(model, random);
      List<Wire> wires = Circuit.gpio(model, wiring).wires;
      boolean fiveVolts = wires.contains(Wire.of(PiPin.FIVE_VOLTS, vdd(model)));
      boolean buffered = fiveVolts && model.controller() != ControllerType.HD44780;
      assertThat(fiveVolts).isEqualTo(model.supply() == Supply.FIVE_VOLTS);

      wiring
          .pins()
          .forEach(
              (signal, bcm) -> {
                List<Wire> own =
                    wires.stream().filter(w -> PiPin.gpio(bcm).equals(w.from())).toList();
                assertThat(own).isNotEmpty().allMatch(wire -> wire.signal().equals(signal.label()));
                if (buffered
                    || (fiveVolts && wiring.usesBusyFlag() && Signal.DATA.contains(signal))) {
                  assertThat(own).noneMatch(wire -> wire.hops().isEmpty());
                }
                for (Wire wire : own) {
                  if (wire.pull() != null && wire.pull().rail().equals(PiPin.FIVE_VOLTS)) {
                    assertThat(wire.hops().get(wire.hops().size() - 2).moduleSide())
                        .isEqualTo("collector");
                  }
                }
              });
    }
  }

  private static ModulePin vdd(Model model) {
    return new ModulePin(model.addressMap().controllers() == 2 ? "14" : "2", "Vdd");
  }

  private static Circuit backpack(int bus) {
    return Circuit.backpack(Model.PLAIN_16X2, BackpackLayout.YWROBOT, bus, 0x27);
  }

  private static List<String> rows(Circuit circuit) {
    return PinTable.cells(circuit).stream().map(row -> String.join("|", row)).toList();
  }

  @Test
  void aqm0802OnFiveVoltsIsSaidToHaveNoSource() {
    Circuit circuit = Circuit.ownI2c(Model.AQM0802.withSupply(Supply.FIVE_VOLTS), 1, 0x3E);
    assertThat(circuit.notes).anyMatch(note -> note.contains("No source was found that rates"));
  }
}
