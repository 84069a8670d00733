package dev.lcd4j.cli.command;

import static dev.lcd4j.mock.LcdAssert.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.Shelf;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.MockBusBuilder;
import dev.lcd4j.mock.Transfer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One run after another on a module that stays powered, as scripts and cron jobs use it. */
class SharedDisplayTest {
  private static final String PINS = " --rs 25 --en 24 --data 23,17,18,22 --backlight 12";

  @TempDir Path folder;

  /** Takes a model, and then a layout, "pins" or "polled" unless it has I²C of its own. */
  private Shelf shelf(String kind) {
    String[] words = kind.split(" ", -1);
    MockBusBuilder builder = MockBus.builder(Model.named(words[0]));
    String wiring = " --i2c 0x3e";
    if (kind.endsWith(" pins")) {
      wiring = PINS + (words[0].equals("40x4") ? " --en2 16" : "");
    } else if (kind.endsWith(" polled")) {
      wiring = PINS + " --rw 27 --busy-flag";
      builder.busyFlag();
    } else if (words.length > 1) {
      wiring = " --i2c 0x20 --layout " + words[1];
      builder.backpack(BackpackLayout.of(words[1]));
    }
    return new Shelf(builder.build(), folder, "--model " + words[0] + wiring);
  }

  private List<Path> stateFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().startsWith("lcd4j-")).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"16x2 ywrobot", "16x2 mcp23008", "16x2 pins", "16x2 polled", "grove", "aqm1602"})
  void eachScriptKeepsTheOthersRowAndNothingBlinks(String kind) {
    Shelf shelf = shelf(kind);
    shelf.run("show", "--row", "0", "Café Ж");
    shelf.bus().clearTraffic();
    shelf.run("show", "--row", "1", "Łódź");
    assertThat(shelf.bus()).shows("Café Ж", "Łódź");
    shelf.run("show", "--row", "0", "Ąę");
    assertThat(shelf.bus()).shows("Ąę", "Łódź");
    shelf.run("show", "All new");
    assertThat(shelf.bus()).shows("All new", "");
    assertThat(shelf.bus().transfers())
        .map(Transfer::meaning)
        .anyMatch(meaning -> meaning.contains("display on"))
        .noneMatch(meaning -> meaning.contains("clear") || meaning.contains("display off"));
  }

  @Test
  void rowsOnTwoControllersKeepTheirGlyphs() {
    Shelf shelf = shelf("40x4 pins");
    shelf.run("show", "Ж", "old", "old", "Ą");
    shelf.run("show", "--row", "1", "Łódź", "ЩЮЯ");
    assertThat(shelf.bus()).shows("Ж", "Łódź", "ЩЮЯ", "Ą");
  }

  @ParameterizedTest
  @ValueSource(strings = {"16x2 ywrobot", "16x2 pins", "16x2 polled", "weh001602 ywrobot"})
  void showStartsFromAnyState(String kind) {
    Shelf shelf = shelf(kind);
    for (long seed = 0; seed < 8; seed++) {
      shelf.run("show", "Łódź", "before");
      shelf.bus().inject().anyState(seed);
      shelf.bus().clearFaults();
      shelf.run("show", "Café", "Ж");
      assertThat(shelf.bus()).shows("Café", "Ж");
    }
  }

  @Test
  void argumentStaysOnItsRowAndInputFillsRowsFromThere() {
    Shelf shelf = shelf("20x4 ywrobot");
    shelf.run("show", "a", "b", "c", "d");
    shelf.run("show", "--row", "0", "one\ntwo");
    shelf.attempt(new ByteArrayInputStream("x\n".getBytes(UTF_8)), "show", "--row", "2");
    assertThat(shelf.bus()).shows("one two", "b", "x", "d");
    shelf.attempt(new ByteArrayInputStream("y\nz\nclipped".getBytes(UTF_8)), "show", "--row=2");
    shelf.run("show", "--row", "1", "");
    assertThat(shelf.bus()).shows("one two", "", "y", "z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one\n\n", "one\r\n\r\n\r\n", "one\n \t\n", "one\n\033[0m", "one\n\f"})
  void blankLinesAtTheEndOfInputChangeNoRow(String input) {
    Shelf shelf = shelf("16x2 ywrobot");
    shelf.run("show", "old", "other");
    shelf.attempt(new ByteArrayInputStream(input.getBytes(UTF_8)), "show", "--row", "0");
    assertThat(shelf.bus()).shows("one", "other");
  }

  @Test
  void rowKeepsWhatALongRunningCommandLeft() {
    Shelf shelf = shelf("16x2 ywrobot");
    shelf.attempt(new ByteArrayInputStream("Łódź\nold".getBytes(UTF_8)), "tail");
    shelf.run("backlight", "off");
    shelf.run("show", "--row", "1", "Жук");
    assertThat(shelf.bus()).shows("Łódź", "Жук");
  }

  @Test
  void missingDamagedOrStaleStateNeverShowsAWrongGlyph() throws IOException {
    Random random = new Random(24);
    List<String> words = List.of("Ж", "Ł", "Ą ę", "ЩЮ", "plain");
    Shelf shelf = shelf("16x2 ywrobot");
    for (int trial = 0; trial < 24; trial++) {
      String top = words.get(random.nextInt(words.size()));
      String other = words.get(random.nextInt(words.size()));
      String low = words.get(random.nextInt(words.size()));
      shelf.run("show", top);
      Path state = stateFiles().get(0);
      switch (trial % 3) {
        case 0 -> Files.delete(state);
        case 1 -> Files.writeString(state, Files.readString(state).replaceFirst(":.", ":f"));
        default -> {
          try (Display application = Display.open(Model.PLAIN_16X2, shelf.bus())) {
            application.show(other);
          }
        }
      }
      shelf.run("show", "--row", "1", low);
      assertThat(shelf.bus()).showsRow(1, low);
      assertThat(shelf.bus().screen().rows().get(0).strip())
          .isIn("", top, trial % 3 == 2 ? other : top);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ywrobot", "lcm1602", "mjkdz", "mcp23008", "adafruit-plate"})
  void lightStaysOffAndTheTextStays(String layout) {
    Shelf shelf = shelf("16x2 " + layout);
    shelf.run("show", "21:59", "Łódź");
    shelf.run("backlight", "off");
    assertThat(shelf.bus()).shows("21:59", "Łódź").hasBacklightColour(Colour.BLACK);
    shelf.run("show", "--row", "0", "02:00");
    assertThat(shelf.bus()).shows("02:00", "Łódź").hasBacklightColour(Colour.BLACK);
    shelf.run("backlight", "ON");
    shelf.run("show", "--row", "0", "07:00 Ж");
    assertThat(shelf.bus()).shows("07:00 Ж", "Łódź").hasBacklightColour(Colour.WHITE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grove-rgb", "16x2 adafruit-plate"})
  void lightComesBackInItsColour(String kind) {
    Shelf shelf = shelf(kind);
    shelf.run("show", "--color", "#00FF00", "Hello");
    assertThat(shelf.bus()).hasBacklightColour(new Colour(0, 255, 0));
    shelf.run("backlight", "ff00ff");
    shelf.run("show", "--row", "1", "there");
    assertThat(shelf.bus()).hasBacklightColour(new Colour(255, 0, 255));
    shelf.run("backlight", "off");
    shelf.run("backlight", "on");
    assertThat(shelf.bus()).shows("Hello", "there").hasBacklightColour(new Colour(255, 0, 255));
  }

  @Test
  void rowTakesAColourThatIsTypedButNotAnOptionFiles() throws IOException {
    Shelf shelf = shelf("grove-rgb");
    String file = Files.writeString(folder.resolve("conf"), "colour = 00ff00").toString();
    shelf.run("--options", file, "backlight", "off");
    shelf.run("--options", file, "show", "--row", "0", "night");
    assertThat(shelf.bus()).hasBacklightColour(Colour.BLACK);
    shelf.run("--options", file, "show", "--row", "0", "alarm", "--colour", "ff0000");
    assertThat(shelf.bus()).hasBacklightColour(new Colour(255, 0, 0));
  }

  @Test
  void scrollingRowLeavesTheOthers() {
    Shelf shelf = shelf("16x2 ywrobot");
    shelf.run("show", "Łódź", "old");
    shelf.run("show", "--row", "1", "--scroll", "--seconds", "0", "Жук and a long way more");
    assertThat(shelf.bus()).shows("Łódź", "Жук and a long w");
  }

  @Test
  void contrastReachesTheModule() {
    Shelf shelf = shelf("aqm1602");
    shelf.run("--contrast", "41", "show", "x");
    assertThat(shelf.bus().screen().contrast()).hasValue(41);
  }

  @ParameterizedTest
  @ValueSource(strings = {"show --backlight-off x", "show --row 1 --backlight-off x"})
  void drawingInTheDarkKeepsTheColourForLater(String line) {
    Shelf shelf = shelf("grove-rgb");
    shelf.run("backlight", "ff8000");
    shelf.run(line.split(" "));
    assertThat(shelf.bus()).hasBacklightColour(Colour.BLACK);
    shelf.run("backlight", "on");
    assertThat(shelf.bus()).hasBacklightColour(new Colour(255, 128, 0));
  }

  @Test
  void scriptsShareADisplayByAnyNameOfItsChip(@TempDir Path devices) throws IOException {
    Path chip = Files.createFile(devices.resolve("gpiochip77"));
    Path link = Files.createSymbolicLink(devices.resolve("header"), chip);
    Shelf shelf = shelf("20x4 pins");
    shelf.run("--gpio-chip", "gpiochip77", "show", "Ж");
    shelf.run("--gpio-chip", "77", "show", "--row", "1", "Ł");
    shelf.run("--gpio-chip", link.toString(), "show", "--row", "2", "Ą");
    assertThat(shelf.bus()).shows("Ж", "Ł", "Ą", "");
  }
}
