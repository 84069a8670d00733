package dev.lcd4j.mock.driver.controller;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Model;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Direction;
import dev.lcd4j.controller.Hd44780;
import dev.lcd4j.controller.Hd44780.Format;
import dev.lcd4j.controller.Hd44780.Moving;
import dev.lcd4j.controller.Hd66717;
import dev.lcd4j.controller.Hd66717.Layer;
import dev.lcd4j.controller.Hd66717.Speed;
import dev.lcd4j.controller.Power;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each typed method sends the byte in the datasheet's table. */
class InstructionSetTest {
  private MockBus bus;

  private void open(Model model, Mode mode) {
    bus = mode.bus(model);
    bus.open(model.timing(), true);
  }

  private void sends(String bytes, Runnable instruction) {
    bus.clearTraffic();
    instruction.run();
    assertThat(Samples.instructions(bus)).isEqualTo(bytes);
    assertThat(bus).hasNoFaults();
  }

  @Test
  void hd44780StartsAsTheDatasheetSays() {
    open(Model.LM4145, Mode.FOUR_BIT);
    // D0 to D3 are open, so the lone nibbles arrive with F below them.
    sends("3F 3F 3F 2F 28 08 01 06", () -> new Hd44780(bus, 190).start(Format.TWO_LINES));
    open(Model.PLAIN_8X1, Mode.EIGHT_BIT);
    sends("30 30 30 30 08 01 06", () -> new Hd44780(bus, 190).start(Format.ONE_LINE));
  }

  @Test
  void hd44780Table() {
    open(Model.LM4145, Mode.EIGHT_BIT);
    Hd44780 chip = new Hd44780(bus, 190);
    chip.start(Format.TWO_LINES);
    sends("01", chip::clear);
    sends("02", chip::returnHome);
    sends("04", () -> chip.entryMode(Direction.LEFT, Moving.CURSOR));
    sends("07", () -> chip.entryMode(Direction.RIGHT, Moving.DISPLAY));
    sends("08", chip::displayOff);
    sends("0C", () -> chip.displayOn(CursorStyle.HIDDEN));
    sends("0D", () -> chip.displayOn(CursorStyle.BLINK));
    sends("0E", () -> chip.displayOn(CursorStyle.UNDERLINE));
    sends("0F", () -> chip.displayOn(CursorStyle.UNDERLINE_AND_BLINK));
    sends("14", () -> chip.shift(Direction.RIGHT, Moving.CURSOR));
    sends("18", () -> chip.shift(Direction.LEFT, Moving.DISPLAY));
    sends("34", () -> chip.functionSet(Format.ONE_TALL_LINE));
    sends("7F", () -> chip.setCgramAddress(0x3F));
    sends("E7", () -> chip.setDdramAddress(0x67));
    assertThatIllegalArgumentException().isThrownBy(() -> chip.setCgramAddress(0x40));
    assertThatIllegalArgumentException().isThrownBy(() -> chip.writeData(0x100));
    assertThatThrownBy(() -> chip.displayOn(CursorStyle.INVERTED))
        .hasMessageContaining("no inverted");
    assertThatThrownBy(chip::readData).hasMessageContaining("write-only");
    assertThatThrownBy(chip::isBusy).hasMessageContaining("write-only");
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT_BUSY", "EIGHT_BIT_BUSY"})
  void readsStatusAndData(Mode mode) {
    open(Model.LM4145, mode);
    Hd44780 chip = new Hd44780(bus, 190);
    chip.start(Format.TWO_LINES);
    chip.setDdramAddress(0x66);
    chip.writeData(0xA5);
    assertThat(chip.isBusy()).isTrue();
    assertThat(chip.readAddress()).isEqualTo(0x67);
    assertThat(chip.isBusy()).isFalse();
    chip.setDdramAddress(0x66);
    assertThat(chip.readData()).isEqualTo(0xA5);
    assertThat(bus).hasNoFaults();
  }

  @Test
  void hd66717Table() {
    open(Model.WD_C2401P, Mode.EIGHT_BIT);
    Hd66717 chip = new Hd66717(bus, 78);
    sends("03 1C 06 02 01 4F 60", chip::start);
    sends("02", chip::returnHome);
    sends(
        "05 01 02",
        () -> {
          chip.entryMode(Direction.LEFT, Speed.QUARTER);
          chip.clear();
          chip.returnHome();
        });
    sends("06", () -> chip.entryMode(Direction.RIGHT, Speed.FULL));
    sends("0C", () -> chip.setCursor(CursorStyle.INVERTED));
    sends("0B", () -> chip.setCursor(CursorStyle.UNDERLINE_AND_BLINK));
    sends("14", () -> chip.show(Set.of(Layer.CHARACTERS)));
    sends("13", () -> chip.show(Set.of(Layer.SEGMENTS, Layer.LINE_CURSOR)));
    sends("28", () -> chip.setLines(2, Set.of()));
    sends("3D", () -> chip.setLines(4, Set.of(0, 2)));
    sends("47", () -> chip.setContrast(7));
    sends("47 7B", () -> chip.scrollToDot(27));
    sends("57 60", () -> chip.scrollToLine(4));
    sends("53", () -> chip.setContrast(3));
    sends("82", () -> chip.setAnnunciatorAddress(2));
    sends("90", () -> chip.showAnnunciators(true));
    sends("9F", () -> chip.setSegramAddress(7));
    sends("BF", () -> chip.setCgramAddress(0x1F));
    sends("C2 EB", () -> chip.setDdramAddress(0x4B));
    sends("E1", () -> chip.setDdramAddressLower(0x41));
    sends("18", chip::stopBooster);
    sends("1A", () -> chip.setPower(Power.SLEEP));
    sends("19", () -> chip.setPower(Power.STANDBY));
    sends("03", chip::startOscillator);
    sends("1C", () -> chip.setPower(Power.AWAKE));
    assertThatThrownBy(() -> chip.setDdramAddress(0x1B)).hasMessageContaining("1B must not");
    assertThatThrownBy(() -> chip.setDdramAddress(0x0C)).hasMessageContaining("0C must not");
    assertThatThrownBy(() -> chip.setLines(0, Set.of())).hasMessageContaining("1 to 4");
  }

  @Test
  void hd66717RefusesFourLines() {
    assertThatThrownBy(() -> new Hd66717(MockBus.of(Model.LM4145), 78))
        .hasMessageContaining("8-bit only");
  }
}
