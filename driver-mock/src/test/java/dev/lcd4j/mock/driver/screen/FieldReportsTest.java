package dev.lcd4j.mock.driver.screen;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.bus.Register;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.doctor.Doctor;
import dev.lcd4j.doctor.Finding;
import dev.lcd4j.mock.Fault;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import dev.lcd4j.mock.Mode;
import dev.lcd4j.mock.Samples;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users of other drivers have reported, each with the right result. */
class FieldReportsTest {
  private final MockBus bus = MockBus.of(Model.PLAIN_20X4);
  private final Display lcd = Display.open(Model.PLAIN_20X4, bus);

  @ParameterizedTest
  @CsvSource({
    "FOUR_BIT, 190",
    "EIGHT_BIT, 190",
    "BACKPACK, 190",
    "FOUR_BIT_BUSY, 100",
    "EIGHT_BIT_BUSY, 100"
  })
  void firstLettersSurviveAClear(Mode mode, int kilohertz) {
    MockBus slowBus = mode.builder(Model.PLAIN_16X2).oscillatorKilohertz(kilohertz).build();
    Display slow = Display.open(Model.PLAIN_16X2, slowBus);
    slow.show("old", "text");
    slowBus.clearTraffic();
    slow.clear();
    slow.print("Pump ready");
    assertThat(Samples.meanings(slowBus)).contains("clear");
    assertThat(slowBus).shows("Pump ready").hasNoFaults();
  }

  @Test
  void slowCloneIsExactEveryTimeOnceTheDriverIsTold() {
    MockBus cloneBus = MockBus.builder(Model.PLAIN_20X4).oscillatorKilohertz(120).build();
    for (int run = 0; run < 100; run++) {
      try (Display clone =
          Display.open(
              Model.PLAIN_20X4, cloneBus, DisplayOptions.DEFAULT.oscillatorKilohertz(120))) {
        clone.show(Samples.fill(Model.PLAIN_20X4, run));
      }
      assertThat(cloneBus).shows(Samples.fill(Model.PLAIN_20X4, run)).hasNoFaults();
    }
    Display.open(Model.PLAIN_20X4, cloneBus).show("not told");
    assertThat(cloneBus.faults()).extracting(Fault::kind).contains(Fault.Kind.WRITE_WHILE_BUSY);
  }

  @Test
  void twoThreadsKeepToTheirRows() {
    List<CompletableFuture<Void>> writers = new ArrayList<>();
    for (int row = 0; row < 2; row++) {
      int mine = row;
      Runnable writes =
          () -> {
            for (int i = 0; i < 1000; i++) {
              lcd.print(mine, 3, "row " + mine + " n=" + i);
              assertThat(bus.screen().rows().get(mine).strip())
                  .isEqualTo("row " + mine + " n=" + i);
            }
          };
      writers.add(CompletableFuture.runAsync(writes, task -> new Thread(task).start()));
    }
    writers.forEach(CompletableFuture::join);
    assertThat(bus).shows("   row 0 n=999", "   row 1 n=999").hasNoFaults();
  }

  @ParameterizedTest
  @ValueSource(ints = {-2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void startsFromEitherWidthAndFromEachHalfSentByte(int nibble) {
    if (nibble == -2) {
      bus.write(Register.INSTRUCTION, 0x30, Duration.ofMillis(1));
    } else if (nibble >= 0) {
      bus.writeOnePulse(nibble << 4, Duration.ofMillis(1));
    }
    lcd.close();
    Display.open(Model.PLAIN_20X4, bus).show("one", "two", "three", "fóur");
    assertThat(bus).shows("one", "two", "three", "fóur").hasNoCursor().hasNoFaults();
  }

  @Test
  void textGlyphCursorAndBacklightReturnAfterNoise() {
    lcd.defineGlyph("♥", Samples.HEART);
    lcd.print(0, 0, "T=21♥");
    lcd.setCursorStyle(CursorStyle.BLINK);
    lcd.setBacklight(false);
    bus.inject().strayPulse();
    bus.inject().scrambledGlyphs();
    bus.setBacklight(true);
    assertThat(bus.screen().dots(0, 4)).isNotEqualTo(Samples.HEART);
    lcd.repair();
    assertThat(bus).showsGlyph(0, 4, Samples.HEART).hasCursor(0, 5, CursorStyle.BLINK);
    assertThat(bus.screen().rows().get(0)).startsWith("T=21");
    assertThat(bus.screen().isBacklightOn()).isFalse();
  }

  @Test
  void stuckBusyFlagEndsInAnErrorThatNamesD7AndRw() {
    MockBus stuckBus = Mode.FOUR_BIT_BUSY.bus(Model.LM4145);
    stuckBus.inject().stuckHigh(Signal.D7);
    assertThatThrownBy(() -> Display.open(Model.LM4145, stuckBus))
        .isInstanceOf(LcdException.class)
        .hasMessageContainingAll("never clears", "D7 (GPIO 22)", "R/W (GPIO 27)");
    assertThat(Duration.ofNanos(stuckBus.clock().now())).isLessThan(Duration.ofSeconds(1));
    assertThat(stuckBus.holdsPins()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"16x1", "16x1-linear", "ltn111"})
  void each16x1ShowsAllSixteen(String name) {
    MockBus rowBus = MockBus.of(Model.named(name));
    Display.open(Model.named(name), rowBus).show("0123456789ABCDEF");
    assertThat(rowBus).shows("0123456789ABCDEF");
  }

  @ParameterizedTest
  @CsvSource({"16x4, 90 D0", "lm4416, 90 D0", "20x4, 94 D4", "lm4145, 94 D4", "lm4307, 94 D4"})
  void lowerRowsStartWhereTheDatasheetSays(String name, String instructions) {
    MockBus tallBus = MockBus.of(Model.named(name));
    Display tall = Display.open(Model.named(name), tallBus);
    tallBus.clearTraffic();
    tall.moveCursor(2, 0);
    tall.moveCursor(3, 0);
    assertThat(Samples.instructions(tallBus)).isEqualTo(instructions);
  }

  @Test
  void glyphShowsOnBothHalvesOfA40x4WithOneCursor() {
    MockBus wideBus = MockBus.of(Model.PLAIN_40X4);
    Display wide = Display.open(Model.PLAIN_40X4, wideBus);
    wide.setCursorStyle(CursorStyle.UNDERLINE);
    wide.defineGlyph("♥", Samples.HEART);
    wide.print(0, 0, "♥");
    assertThat(wideBus).hasCursor(0, 1, CursorStyle.UNDERLINE);
    wide.print(3, 39, "♥");
    assertThat(wideBus)
        .showsGlyph(0, 0, Samples.HEART)
        .showsGlyph(3, 39, Samples.HEART)
        .hasCursor(3, 39, CursorStyle.UNDERLINE)
        .hasNoFaults();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\nnext", "\r\nnext", "|\nnext", "|\r|\n|next", "|next"})
  void fullRowAndANewlineSkipNoRow(String calls) throws IOException {
    for (String call : ("01234567890123456789" + calls).split("\\|")) {
      lcd.terminal().write(call);
    }
    assertThat(bus).shows("01234567890123456789", "next");
  }

  @Test
  void twoNewlinesAfterAFullRowLeaveOneRowBlank() throws IOException {
    lcd.terminal().write("01234567890123456789\n\nnext");
    assertThat(bus).shows("01234567890123456789", "", "next");
  }

  @Test
  void overflowNeverLandsOnTheThirdRow() throws IOException {
    lcd.print("abcdefghijklmnopqrstuvwxy");
    assertThat(bus).shows("abcdefghijklmnopqrst");
    lcd.terminal().write("\fABCDEFGHIJKLMNOPQRSTUVWXY");
    assertThat(bus).shows("ABCDEFGHIJKLMNOPQRST", "UVWXY");
  }

  @Test
  void degreeSignComesFromTheRom() {
    lcd.show("18°C");
    assertThat(Samples.codes(bus, 0, 4)).isEqualTo("31 38 DF 43");
  }

  @Test
  void accentsAndCyrillicAreRight() {
    lcd.show("äöü", "Äæøå", "ПРИВЕТ");
    assertThat(Samples.codes(bus, 0, 3)).isEqualTo("E1 EF F5");
    assertThat(Samples.codes(bus, 1, 4)).isEqualTo("00 01 02 03");
    assertThat(Samples.codes(bus, 2, 6)).isEqualTo("04 50 05 42 45 54");
    assertThat(bus.screen().rows()).map(String::strip).containsExactly("äöü", "Äæøå", "ПРИВЕТ", "");
  }

  @Test
  void printingGoesOnAtTheCursorAfterAGlyphIsDefined() {
    lcd.moveCursor(1, 5);
    lcd.defineGlyph("♥", Samples.HEART);
    lcd.print("♥A");
    assertThat(bus).showsGlyph(1, 5, Samples.HEART);
    assertThat(bus.screen().code(1, 6)).isEqualTo('A');
  }

  @Test
  void mjkdzBackpackWorksByNameAndABitUsedTwiceIsRefused() {
    MockBus backpackBus =
        MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.of("mjkdz")).build();
    Display.open(Model.PLAIN_16X2, backpackBus).show("mjkdz");
    assertThat(backpackBus).shows("mjkdz").hasNoFaults();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BackpackLayout.of("rs=6,rw=5,en=4,d4=0,d5=1,d6=2,d7=4"))
        .withMessageContaining("bit 4 twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ACTIVE_HIGH", "ACTIVE_LOW", "ywrobot", "lcm1602"})
  void backlightStaysOffAndSwitchingItPulsesNoE(String kind) {
    MockBusBuilder builder = MockBus.builder(Model.PLAIN_16X2);
    GpioWiring pins = Wiring.gpio().rs(25).enable(24).data(23, 17, 18, 22);
    MockBus[] dark = new MockBus[1];
    List<Boolean> lit = new ArrayList<>();
    dark[0] =
        (kind.startsWith("ACTIVE")
                ? builder.wiring(pins.backlight(12, Polarity.valueOf(kind)))
                : builder.backpack(BackpackLayout.of(kind)))
            .onTransfer(transfer -> lit.add(dark[0].screen().isBacklightOn()))
            .build();
    Display night = Display.open(Model.PLAIN_16X2, dark[0], DisplayOptions.DEFAULT.backlightOff());
    night.print("zzz");
    night.clear();
    night.repair();
    assertThat(lit).isNotEmpty().containsOnly(false);
    dark[0].clearTraffic();
    night.setBacklight(true);
    assertThat(dark[0].screen().isBacklightOn()).isTrue();
    assertThat(dark[0].traffic().pulses()).isZero();
  }

  @Test
  void tickIsTwoWritesAndAShorterRowLeavesNoTail() {
    lcd.show("09:15:00", "a long row of text");
    bus.clearTraffic();
    lcd.show("09:15:01", "a long row of text");
    assertThat(bus.traffic().writes()).isEqualTo(2);
    lcd.show("09:15:01", "Hi");
    assertThat(bus).shows("09:15:01", "Hi");
    assertThat(Samples.meanings(bus)).doesNotContain("clear");
  }

  @Test
  void doctorNamesTwoCrossedLines() {
    MockBus crossedBus = Mode.FOUR_BIT_BUSY.bus(Model.PLAIN_16X2);
    crossedBus.inject().crossedLines(Signal.D5, Signal.D7);
    assertThat(Doctor.checkModule(Model.PLAIN_16X2, crossedBus, crossedBus.pins()))
        .containsExactly(
            new Finding(
                Finding.Kind.FAULT,
                "Data lines are crossed: D7 (GPIO 22) reaches D5, D5 (GPIO 17) reaches D7.\n"
                    + "Move the wires, or use --data 23,22,18,17"));
  }
}
