package dev.lcd4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files from 1.0.0 still open. That release wrote show.vcd, and with lcd.conf printed replayed.txt
 * from it; door.txt is its Glyph.toString. Never make them again with a later one.
 */
class ReleasedFilesTest {
  private static final Path SAVED = Path.of("src/test/resources/released-1.0.0");
  private static final String OPTIONS = "--options " + SAVED.resolve("lcd.conf");

  @Test
  void optionFileMeansWhatItDid() {
    String typed =
        "--model lm4416 --rom a02 --rs 25 --en 24 --data 23,17,18,22 --rw 27 --busy-flag"
            + " --backlight 12 --backlight-active-low --oscillator 150 --simulate";
    for (String command : new String[] {" wiring", " --verbose show ä"}) {
      Outcome outcome = Outcome.ofLine(OPTIONS + command);
      assertThat(outcome.exit()).as(outcome.err()).isZero();
      assertThat(outcome).isEqualTo(Outcome.ofLine(typed + command));
    }
  }

  @Test
  void traceReplaysAsItDid() throws IOException {
    Outcome outcome = Outcome.ofLine(OPTIONS + " replay " + SAVED.resolve("show.vcd"));
    assertThat(outcome.rows()).containsExactly("Łódź", "21.5 °C", "", "");
    assertThat(outcome.out()).isEqualTo(Files.readString(SAVED.resolve("replayed.txt")));
  }

  @Test
  void glyphArtOpensInJavaAndInAGlyphFile(@TempDir Path folder) throws IOException {
    Glyph door = Glyph.ofRows(31, 17, 17, 19, 17, 17, 31, 4);
    String art = Files.readString(SAVED.resolve("door.txt"));
    assertThat(Glyph.of(art)).isEqualTo(door);

    Path file = Files.writeString(folder.resolve("glyphs"), "§\n" + art);
    Shelf shelf = new Shelf(MockBus.of(Model.PLAIN_16X2), folder, "--i2c 0x27");
    shelf.run("--glyphs", file.toString(), "show", "§");
    LcdAssert.assertThat(shelf.bus()).showsGlyph(0, 0, door);
  }
}
