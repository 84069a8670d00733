package dev.lcd4j.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.Shelf;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.config.GlyphFile;
import dev.lcd4j.internal.config.Setting;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphFileTest {
  private static final Glyph BELL = Glyph.ofRows(4, 14, 14, 31, 0, 4, 0, 0);
  private static final String ART = "..#..\n.###.\n.###.\n#####\n.....\n..#..\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("glyphs"), text);
  }

  private static Map<String, Glyph> read(Path file) throws IOException {
    return GlyphFile.read(Setting.of(file.toString()), Rom.A00);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ART,
        "\n" + ART + "\n\n",
        ART + ".....\n.....",
        "  #\n ###\n ###\n#####\n\n  #",
        "    ..#..\n    .###.\n\t.###.\n# # # # #\n. . . . .\n  ..#..",
        "00100\n01110\n01110\n11111\n00000\n00100",
        "B00100,\nB01110,\nB01110,\nB11111,\nB00000,\nB00100,",
        "0x04,\n0x0E,\n0x0e,\n0x1F,\n0x00,\n0x04",
        "4, 14, 14, 31, 0, 4",
        "byte[] bell = {\n  (byte) 0x04, (byte) 0x0E,\n  (byte) 14, 31, 0, 4\n};",
        "#include <LiquidCrystal.h>\n\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2); // RS, E\n\n"
            + "byte c[] = {\n  B00100,\n  14, 14, 31, 0,\n  4\n};\n\n"
            + "void setup()\n{\n  lcd.createChar(0, c);\n}\n\nvoid loop() { }",
        "lcd.create_char(0, (\n  4, 14, 14, 31, 0, 4,\n))",
        "from RPLCD import CharLCD\nb = (4, 14, 14, 31, 0, 4)\nlcd.create_char(0, b)",
        "4\n14\n14\n31\n0\n4",
        "data: [0x04, 0x0e, 0x0e, 0x1f, 0x00, 0x04]",
        "lcd.createChar(1, [4, 14, 14, 31, 0, 4]);",
        "lcd.createChar(1, [\n  4,\n  14, 14, 31, 0,\n  4\n]);",
        "- 0b00100\n- 0b01110\n- 0b01110\n- 0b11111\n- 0b00000\n- 0b00100",
        "- 00100\n- 01110\n- 01110\n- 11111\n- 00000\n- 00100",
        "user_characters:\n  - position: 7\n    data:\n      - 4  # top\n      - 14\n      - 14\n"
            + "      - 31\n      - 0\n      - 4",
        "  - position: 1\n    data: [4, 14, 14, 31, 0, 4]",
        "{\"bell\": [4, 14, 14, 31, 0, 4]}",
        "val bell = byteArrayOf(4, 14, 14, 31, 0, 4)",
        "Glyph.ofRows(4, 14, 14, 31, 0, 4);",
        "let bell: [u8; 6] = [4, 14, 14, 31, 0, 4];",
        "..#..  # top\n.###.\n.###.\n#####  # rim\n.....\n..#.. # clapper",
        "  #\n ###\n ###\n#####   # rim\n\n  #",
        "byte bell[8] = {\n  0b00100, // top\n  0b01110,\n  14,\n  31,\n  0,\n  4\n};",
        "byte customChar[] =\n{\n  B00100,\n  B01110,\n  B01110,\n  B11111,\n  B00000,\n  B00100\n};",
        "/* A bell,\n   small */\nconst uint8_t bell[] PROGMEM = {0x4,0xe,0xe,0x1f,0x0,0x4};",
        "bell = bytearray([0x04, 0x0E, 0x0E, 0x1F, 0x00, 0x04])  # a bell",
        "bell = (\n  0b00100,\n  0b01110,\n  0b01110,\n  0b11111,\n  0b00000,\n  0b00100,\n)"
      })
  void rowsAreReadAsPeoplePasteThemAndPaddedBelow(String rows) throws IOException {
    assertThat(read(file("# My own glyphs\n♥\n" + rows + "\n§\n" + rows)))
        .isEqualTo(Map.of("♥", BELL, "§", BELL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "é: | é",
        "e\u0301 | é",
        "U+2665 | ♥",
        "'#' | #",
        "\"*\" | *",
        "* | *",
        "🔔 | 🔔",
        "7 | 7"
      })
  void characterIsReadAsPeopleTypeIt(String heading, String character) throws IOException {
    assertThat(read(file("§\n" + ART + "\n" + heading + "\n" + ART)))
        .isEqualTo(Map.of("§", BELL, character, BELL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"- 0\n- 10\n- 31", "    - 0\n    - 10\n    - 31", "data:\n- 0\n- 10\n- 31"})
  void listThatBeginsLikeArtIsStillAList(String rows) throws IOException {
    assertThat(read(file("♥\n" + rows))).isEqualTo(Map.of("♥", Glyph.ofRows(0, 10, 31)));
    assertThat(Glyph.of(rows)).isEqualTo(Glyph.ofRows(0, 10, 31));
  }

  @Test
  void fileSavedOnWindowsIsTheSame() throws IOException {
    String text = ("\uFEFF♥\n" + ART).replace("\n", "\r\n");
    assertThat(read(Files.write(folder.resolve("glyphs"), text.getBytes(UTF_16LE))))
        .isEqualTo(Map.of("♥", BELL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "heart/..#.. | line 1 | not one character",
        "♥/..#../0x20, | line 3 | 0x20",
        "♥/..##..# | line 2 | five dots",
        "♥/1,2,3,4,5,6,7,8,9 | line 2 | eight rows",
        "♥/§/..#.. | line 1 | No rows",
        "♥/..#../♥/..#.. | line 3 | line 1 already",
        "♥/a[] = {1, 2};/b[] = {3}; | line 3 | new array",
        "♥/#include <x.h>/byte a[] = {1, 2};/byte b[] = {3}; | line 1 | 2 arrays",
        "♥/#include <x.h> | line 1 | glyph",
        "♥/data: [4, 14]/bell/..#.. | line 4 | new glyph",
        "♥/- 0b00100/- 0x20 | line 1 | 0x20",
        "U+200B/..#.. | line 1 | one cell",
        "/ | glyphs | no glyph"
      })
  void mistakeGetsItsLineAndLeavesTheGlass(String lines, String place, String words)
      throws IOException {
    Shelf shelf = new Shelf(MockBus.of(Model.PLAIN_16X2), folder, "--i2c 0x27");
    shelf.run("show", "before");
    String file = file(lines.replace('/', '\n')).toString();
    shelf
        .attempt(InputStream.nullInputStream(), "tail", "--glyphs", file)
        .assertFailed(1, place, words);
    LcdAssert.assertThat(shelf.bus()).shows("before");
  }

  @Test
  void glyphOutlastsAScriptThatDoesNotKnowIt() throws IOException {
    Shelf shelf = new Shelf(MockBus.of(Model.PLAIN_16X2), folder, "--i2c 0x27");
    shelf.run("--glyphs", file("🔔\n" + ART).toString(), "show", "--row", "0", "Ж🔔");
    shelf.run("show", "--row", "1", "Łódź");
    LcdAssert.assertThat(shelf.bus()).showsGlyph(0, 1, BELL).showsRow(1, "Łódź");
    Outcome.of("show", "x", "--glyphs", "nowhere").assertFailed(1, "nowhere", "no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"B01010,\nB11111,\n\n", "10\n31\n\n", "0x0A\n0x1F\n", ".#.#.\n#####\n"})
  void digitAfterAShortGlyphNamesTheNext(String rows) throws IOException {
    assertThat(read(file("♥\n" + rows + "1\n" + ART)))
        .isEqualTo(Map.of("♥", Glyph.ofRows(10, 31, 0, 0, 0, 0, 0, 0), "1", BELL));
  }
}
