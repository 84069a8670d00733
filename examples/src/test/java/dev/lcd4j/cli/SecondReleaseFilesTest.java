package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayOptions;
import dev.lcd4j.Model;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Files from 1.1.0 still open. That release read lcd.conf and glyphs.txt, and wrote show.vcd,
 * replayed.txt and the snapshots. Never make them again with a later one.
 */
class SecondReleaseFilesTest {
  private static final Path SAVED = Path.of("src/test/resources/released-1.1.0");
  private static final String OPTIONS = "--options " + SAVED.resolve("lcd.conf");

  @Test
  void optionFileMeansWhatItDid() {
    String typed =
        "--model 20x4 --rom cyrillic --i2c 1:0x3f --layout mjkdz --i2c-speed 100 --light wired"
            + " --supply 5 --backlight-off --heal 2.5 --simulate";
    for (String command : new String[] {" wiring", " --verbose show Ж"}) {
      Outcome outcome = Outcome.ofLine(OPTIONS + command);
      assertThat(outcome.exit()).as(outcome.err()).isZero();
      assertThat(outcome).isEqualTo(Outcome.ofLine(typed + command));
    }
  }

  @Test
  void traceReplaysAsItDid() throws IOException {
    Outcome outcome = Outcome.ofLine(OPTIONS + " replay " + SAVED.resolve("show.vcd"));
    assertThat(outcome.rows()).containsExactly("Привет, Łódź", "21.5 °C", "", "");
    assertThat(outcome.out()).isEqualTo(Files.readString(SAVED.resolve("replayed.txt")));
  }

  @Test
  void glyphFileGivesTheSameDots(@TempDir Path folder) {
    Shelf shelf = new Shelf(MockBus.of(Model.PLAIN_16X2), folder, "--i2c 0x27");
    shelf.run("--glyphs", SAVED.resolve("glyphs.txt").toString(), "show", "🔔#♥");
    LcdAssert.assertThat(shelf.bus())
        .showsGlyph(0, 0, Glyph.ofRows(4, 14, 14, 31, 4, 0, 0, 0))
        .showsGlyph(0, 1, Glyph.ofRows(31, 17, 19, 17, 17, 31, 0, 0))
        .showsGlyph(0, 2, Glyph.ofRows(10, 31, 14, 4, 0, 0, 0, 0));
  }

  /** The module starts blank, so whatever shows has come from the snapshot. */
  @ParameterizedTest
  @CsvFileSource(resources = "/released-1.1.0/snapshots.txt", delimiter = ' ')
  void snapshotBringsBackItsScreen(String name, String snapshot) {
    Model model = Model.named(name);
    MockBus bus = MockBus.of(model);
    try (Display lcd = Display.open(model, bus, DisplayOptions.DEFAULT.keepScreen())) {
      assertThat(lcd.recall(snapshot)).isTrue();
      lcd.repair();
    }
    LcdAssert.assertThat(bus).showsRow(0, "Łódź 21.5 °C");
    if (model.rows() == 4) {
      LcdAssert.assertThat(bus).showsRow(3, "Ćma");
    }
  }
}
