package dev.lcd4j.mock.driver.text;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.frame.Frame;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Screen;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RomsTest {
  private static MockBus drawn(Model model, Consumer<Frame> drawing) {
    MockBus bus = MockBus.of(model);
    Display.open(model, bus).draw(drawing);
    return bus;
  }

  private static MockBus shown(Model model, String text) {
    return drawn(model, frame -> frame.textWrapped(text));
  }

  private static int[] litRows(Screen screen, int column) {
    return IntStream.range(0, 8).filter(row -> screen.dots(0, column).row(row) != 0).toArray();
  }

  @ParameterizedTest
  @EnumSource(names = {"CYRILLIC", "WS0010_CYRILLIC"})
  void russianComesFromTheRom(Rom rom) {
    MockBus bus = shown(Model.PLAIN_16X2.withRom(rom), "Сегодня пятница\nНебольшой дождь");
    assertThat(bus.screen().rows()).containsExactly("Сегодня пятница ", "Небольшой дождь ");
    for (int cell = 0; cell < 32; cell++) {
      assertThat(bus.screen().code(cell / 16, cell % 16)).isGreaterThanOrEqualTo(0x10);
    }
  }

  @Test
  void weatherControlsAndCurrenciesAreDrawn() {
    MockBus bus = shown(Model.PLAIN_16X2, "☀️ ⛅️ 🌧 ❄️\n⏹ ⏭ ₺ №");
    assertThat(bus.screen().rows()).map(String::strip).containsExactly("☀ ⛅ 🌧 ❄", "⏹ ⏭ ₺ №");
  }

  @ParameterizedTest
  @CsvSource({"16x2, A00, 6", "16x2, A02, 7", "wd-c2401p, A02, 7", "16x2, WESTERN_0B, 6"})
  void drawnAndRomLettersStandOnOneBaseline(String model, Rom rom, int baseline) {
    Screen screen = shown(Model.named(model).withRom(rom), "Łódźж€H").screen();
    for (int column = 0; column < 7; column++) {
      assertThat(litRows(screen, column)).as("column %d", column).endsWith(baseline);
    }
    assertThat(litRows(screen, 0)).isEqualTo(litRows(screen, 6));
  }

  @Test
  void onA02SmallLettersWithTailsAreNoTallerThanTheRoms() {
    Screen screen = shown(Model.PLAIN_16X2.withRom(Rom.A02), "pдцщ").screen();
    for (int column = 0; column < 4; column++) {
      assertThat(litRows(screen, column)).containsExactly(3, 4, 5, 6, 7);
    }
  }

  @Test
  void onA02OwnGlyphsAndBlocksStayWhereTheyWereDrawn() {
    Glyph own = Glyph.ofRows(1, 2, 3);
    MockBus bus =
        drawn(
            Model.PLAIN_16X2.withRom(Rom.A02),
            frame -> {
              frame.text(" ▀▔");
              frame.glyph(own);
            });
    assertThat(bus)
        .showsGlyph(0, 0, own)
        .showsGlyph(0, 1, Glyph.ofRows(31, 31, 31, 31))
        .showsGlyph(0, 2, Glyph.ofRows(31, 31));
  }

  @ParameterizedTest
  @EnumSource(Rom.class)
  void widgetsLookTheSameOnEveryRom(Rom rom) {
    Model model = Model.PLAIN_20X4.withRom(rom);
    assertThat(drawn(model, frame -> frame.width(4).bar(0.55))).shows("██▏");
    assertThat(drawn(model, frame -> frame.width(8).sparkline(0, .14, .29, .43, .57, .71, .86, 1)))
        .shows("▁▂▃▄▅▆▇█");
    assertThat(drawn(model, frame -> frame.width(9).bigDigits("2.0")))
        .shows("▀▀█   █▀█", "▄▄█   █ █", "█     █ █", "█▄▄ ▖ █▄█");
    assertThat(drawn(model, frame -> frame.width(7).height(2).bigDigits("20")))
        .shows("══█ █▔█", "█▂▂ █▂█");
  }

  @ParameterizedTest
  @EnumSource(names = {"A02", "CYRILLIC", "WESTERN_0B", "ST7032"})
  void withNoSolidBlockAndNoSlotABarIsStillABar(Rom rom) {
    MockBus bus =
        drawn(
            Model.PLAIN_16X2.withRom(rom),
            frame -> {
              frame.text("ąćęłńśźż");
              frame.row(1).width(4).bar(0.7);
            });
    assertThat(bus).shows("ąćęłńśźż", "###");
  }
}
