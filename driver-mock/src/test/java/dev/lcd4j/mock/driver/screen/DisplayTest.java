package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.controller.AddressMap;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.controller.Power;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import dev.lcd4j.mock.Transfer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DisplayTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_16X2);
  private final Display lcd = Display.open(Model.PLAIN_16X2, bus);

  @Test
  void printContinuesAtTheCursorAndHomeReturnsIt() {
    lcd.print(1, 2, "T=");
    lcd.print("21");
    lcd.home();
    lcd.print("top");
    assertThat(bus).shows("top", "  T=21");
  }

  @Test
  void hiddenTextIsKeptAndCanChange() {
    lcd.show("before");
    lcd.setVisible(false);
    lcd.print(1, 0, "meanwhile");
    lcd.repair();
    assertThat(bus.screen().isVisible()).isFalse();
    lcd.setVisible(true);
    assertThat(bus).shows("before", "meanwhile");
  }

  @Test
  void drawOverKeepsTheOtherCells() {
    lcd.show("keep this row", "value: 12345");
    lcd.drawOver(
        frame -> {
          Frame field = frame.at(1, 7).width(5);
          field.clear();
          field.textRight("9");
        });
    assertThat(bus).shows("keep this row", "value:     9");
  }

  @Test
  void controlsAndEscapesNeverSelectAGlyphOrAnInstruction() {
    bus.clearTraffic();
    lcd.show("a\0\1\7b\033[31mc\033[0m\177d", "x\ty\177z");
    assertThat(bus).shows("abcd", "x   yz");
    assertThat(Samples.meanings(bus)).containsOnly("DDRAM", "DDRAM address");
  }

  @Test
  void backslashAndTildeAreDrawnOnA00() {
    lcd.show("\\~¥→");
    assertThat(Samples.codes(bus, 0, 4)).isEqualTo("00 01 5C 7E");
  }

  @Test
  void positionOffTheGlassIsRefusedAndChangesNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.print(2, 0, "x"))
        .withMessage(
            "Row 2, column 0 is outside the screen, which has rows 0 to 1 and columns 0 to 15.");
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.moveCursor(0, 16));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.moveCursor(-1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.moveCursor(0, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.show("1", "2", "3"))
        .withMessageContaining("has 2");
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.defineGlyph("ab", Samples.HEART));
    assertThat(bus).shows();
  }

  @Test
  void whatTheModuleOrWiringCannotDoIsSaid() {
    Map<String, Runnable> impossible =
        Map.of(
            "write-only", lcd::readBack,
            "no contrast", () -> lcd.setContrast(3),
            "no sleep", () -> lcd.setPower(Power.SLEEP),
            "no /RESET", lcd::reset,
            "no inverted", () -> lcd.setCursorStyle(CursorStyle.INVERTED));
    impossible.forEach(
        (words, call) ->
            assertThatThrownBy(call::run)
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining(words));
  }

  @Test
  void backlightNeedsAPin() {
    MockBus plainBus =
        MockBus.builder(Model.PLAIN_16X2)
            .wiring(Wiring.gpio().rs(1).enable(2).data(3, 4, 5, 6))
            .build();
    assertThatThrownBy(
            () -> Display.open(Model.PLAIN_16X2, plainBus, DisplayOptions.DEFAULT.backlightOff()))
        .hasMessageContaining("no backlight pin");
    assertThatThrownBy(() -> Display.open(Model.PLAIN_16X2, plainBus).setBacklight(false))
        .hasMessageContaining("no backlight pin");
  }

  @ParameterizedTest
  @CsvSource({
    "wd-c2401p, 16x2, 8-bit only",
    "40x4, 16x2, second enable pin",
    "16x2, 40x4, has one controller",
    "16x2, wd-c2401p, has no /RESET"
  })
  void wiringThatDoesNotFitTheModelClaimsNothing(String model, String wiredFor, String words) {
    MockBus otherBus = MockBus.of(Model.named(wiredFor));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(Model.named(model), otherBus))
        .withMessageContaining(words);
    assertThat(otherBus.traffic().pinCalls()).isZero();
  }

  @Test
  void ownMapBeyondTheRamIsRefused() {
    Model broken = Model.of("odd", AddressMap.ofWidth(16).row(0x00).row(0x20));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(broken, MockBus.of(Model.PLAIN_16X2)))
        .withMessageContaining("no RAM");
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT_BUSY", "EIGHT_BIT_BUSY"})
  void absentModuleDoesNotAnswer(Mode mode) {
    MockBus emptyBus = mode.bus(Model.LM4145);
    emptyBus.inject().absentModule();
    assertThatThrownBy(() -> Display.open(Model.LM4145, emptyBus))
        .isInstanceOf(LcdException.class)
        .hasMessageContaining("does not answer");
    assertThat(emptyBus.holdsPins()).isFalse();
  }

  @Test
  void busThatIsInUseIsRefusedAndItsDisplayGoesOn() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Display.open(Model.PLAIN_16X2, bus))
        .withMessageContaining("already open");
    lcd.show("still here");
    assertThat(bus).shows("still here");
  }

  @Test
  void readBackReadsTheModuleAndNotTheMemory() {
    MockBus readingBus = Mode.FOUR_BIT_BUSY.bus(Model.PLAIN_8X2);
    Display reading = Display.open(Model.PLAIN_8X2, readingBus);
    reading.defineGlyph("♥", Samples.numbered(1));
    reading.show("Café ♥");
    assertThat(reading.readBack()).containsExactly("Café ♥  ", "        ");
    readingBus.inject().scrambledGlyphs();
    assertThat(reading.readBack()).containsExactly("Caf▒ ▒  ", "        ");
    assertThat(readingBus).hasNoFaults();
  }

  @Test
  void twoDisplaysAreIndependent() {
    MockBus secondBus = Mode.BACKPACK.bus(Model.PLAIN_20X4);
    try (Display second = Display.open(Model.PLAIN_20X4, secondBus)) {
      lcd.show("één");
      second.show("dwa ż");
    }
    lcd.print(1, 0, "open");
    assertThat(bus).shows("één", "open").hasNoFaults();
    assertThat(secondBus).shows("dwa ż").hasNoFaults();
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT", "BACKPACK"})
  void closeWaitsOutTheLastWrite(Mode mode) {
    MockBus closingBus = mode.bus(Model.PLAIN_16X2);
    try (Display closing = Display.open(Model.PLAIN_16X2, closingBus)) {
      closing.clear();
    }
    Transfer clear = closingBus.transfers().get(closingBus.transfers().size() - 1);
    assertThat(closingBus.clock().now() - clear.time().toNanos()).isGreaterThan(2_157_000);
  }

  @Test
  void mockRefusesTwoWiringsInEitherOrder() {
    GpioWiring own = Wiring.gpio().rs(1).enable(2).data(3, 4, 5, 6);
    Model model = Model.PLAIN_16X2;
    assertThatIllegalStateException()
        .isThrownBy(() -> MockBus.builder(model).wiring(own).busyFlag());
    assertThatIllegalStateException()
        .isThrownBy(() -> MockBus.builder(model).eightBit().wiring(own));
    assertThatIllegalStateException()
        .isThrownBy(() -> MockBus.builder(model).backpack(BackpackLayout.MJKDZ).busyFlag());
    assertThatIllegalStateException()
        .isThrownBy(() -> MockBus.builder(model).wiring(own).backpack(BackpackLayout.MJKDZ));
    assertThatIllegalStateException()
        .isThrownBy(() -> MockBus.builder(model).i2cKilohertz(100).build());
  }

  @Test
  void spaceCannotBeGivenAGlyph() {
    MockBus bus = MockBus.of(Model.PLAIN_8X2);
    Display lcd = Display.open(Model.PLAIN_8X2, bus);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.defineGlyph(" ", Glyph.ofRows(1, 2, 3, 4, 5, 6, 7)));
    assertThat(bus).shows(List.of("", ""));
  }
}
