package dev.lcd4j.mock.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.BackpackWiring;
import dev.lcd4j.Display;
import dev.lcd4j.DisplayConfig;
import dev.lcd4j.GpioWiring;
import dev.lcd4j.I2cWiring;
import dev.lcd4j.Model;
import dev.lcd4j.Wiring;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.bus.LcdException;
import dev.lcd4j.bus.Signal;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.font.Rom;
import dev.lcd4j.keys.Key;
import dev.lcd4j.keys.KeyPins;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.internal.config.ConfiguredMock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayConfigTest {
  private static final String PINS = "--rs 25 --en 24 --data 23,17,18,22";

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(
        folder.resolve("lcd.conf"), lines.replace('/', '\n').replace("PINS", PINS));
  }

  /** Returns the mock that {@code open()} would make, so that a test can look at it. */
  private static MockBus simulated(DisplayConfig config, String lines) {
    Map<String, String> values = new HashMap<>();
    for (String line : lines.split("/", -1)) {
      String[] parts = (line + " = true").split(" = ", -1);
      values.put(parts[0], parts[1]);
    }
    return (MockBus) new ConfiguredMock().simulate(config, values);
  }

  @Test
  void modelAndWiringAreThoseThatTheTextNames() {
    DisplayConfig pins =
        DisplayConfig.parse("model = 2004\nrom = a02\n" + PINS + " --rw GPIO27 --busy-flag");
    assertThat(pins.model().rows()).isEqualTo(4);
    assertThat(pins.model().rom()).isEqualTo(Rom.A02);
    GpioWiring wiring = (GpioWiring) pins.wiring().orElseThrow();
    assertThat(wiring.pins()).containsEntry(Signal.D4, 23).containsEntry(Signal.RW, 27);
    assertThat(wiring.usesBusyFlag()).isTrue();

    assertThat(DisplayConfig.of(Map.of("i2c", "27", "layout", "mjkdz")).wiring().orElseThrow())
        .extracting(backpack -> ((BackpackWiring) backpack).layout())
        .isEqualTo(BackpackLayout.MJKDZ);
    assertThat(DisplayConfig.parse("--i2c 3e --model grove").wiring())
        .containsInstanceOf(I2cWiring.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model = 20x4",
        "busy-flag",
        "PINS/oscillator = 400",
        "i2c = 0x20/layout = adafruit-plate/i2c-speed = 1000",
        "i2c = 0x3e/model = aqm1602/contrast = 40",
        "default = true/png = nowhere/idle = 30/page-seconds = 2/scroll/verbose"
      })
  void simulateFindsTheMock(String lines) throws IOException {
    DisplayConfig config = DisplayConfig.read(file("simulate/" + lines));
    config.open().close();
    MockBus bus = simulated(config, lines);
    try (Display lcd = config.open(bus)) {
      lcd.show("Łódź");
    }
    LcdAssert.assertThat(bus).shows("Łódź").hasNoFaults();
    assertThat(bus.canRead()).isEqualTo(lines.equals("busy-flag"));
  }

  @Test
  void displayOpensFromThePathAlone() throws IOException {
    try (Display lcd = Display.open(file("model = lm4145/simulate/busy-flag"))) {
      lcd.show("Hello");
      assertThat(lcd.readBack()).hasSize(4).first().asString().startsWith("Hello");
    }
  }

  @Test
  void withoutThatRequestThereIsNoSimulator() throws IOException {
    assertThatThrownBy(DisplayConfig.parse("i2c = 999:0x27\nsimulate\nsimulate = false")::open)
        .isInstanceOf(LcdException.class);
    Path file = file("model = 20x4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(file))
        .withMessageContainingAll(file.toString(), "no wiring", "simulate");
  }

  @Test
  void whatIsVariedIsOpenedAndTheRestIsKept() {
    DisplayConfig given = DisplayConfig.parse("simulate\ni2c = 0x27\ncolour = #ff0000");
    DisplayConfig config =
        given
            .withModel(Model.PLAIN_20X4)
            .withWiring(Wiring.backpack(1, 0x20).layout(BackpackLayout.ADAFRUIT_PLATE))
            .withOptions(given.options().keepScreen());
    MockBus bus = simulated(config, "simulate");
    try (Display lcd = config.open(bus)) {
      assertThat(lcd.model()).isEqualTo(Model.PLAIN_20X4);
      assertThat(bus.backlightColour()).isEqualTo(Colour.of("ff0000"));
    }
  }

  @Test
  void keysAndEncoderHaveThePinsThatAreNamed() {
    KeyPins keys =
        DisplayConfig.parse(
                "i2c = 0x27\ngpio-chip = gpiochip1\nkeys = Up=GPIO5, down = 6\n"
                    + "--encoder 17,27,22 --encoder-steps half")
            .options()
            .keys();
    assertThat(keys.pins())
        .isEqualTo(
            Map.of(
                5, Key.UP, 6, Key.DOWN, 17, Key.CLOCKWISE, 27, Key.ANTICLOCKWISE, 22, Key.SELECT));
    assertThat(keys.steps()).isEqualTo(KeyPins.Steps.HALF);
    assertThat(keys.chip()).contains("gpiochip1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"i2c = 0x27", "i2c = 0x27/backlight-active-low", "PINS"})
  void pwmDimsTheBacklightOnAnyWiring(String lines) throws IOException {
    DisplayConfig config = DisplayConfig.read(file("simulate/backlight-pwm = 12/" + lines));
    MockBus bus = simulated(config, lines);
    try (Display lcd = config.open(bus)) {
      lcd.setBrightness(0.3);
      LcdAssert.assertThat(bus).hasBrightness(0.3);
    }
  }

  @Test
  void glyphsBesideTheFileAreDefined() throws IOException {
    Files.writeString(folder.resolve("g.txt"), "🔔\ndata: [4, 14, 31]");
    MockBus bus = MockBus.of(Model.PLAIN_16X2);
    try (Display lcd = DisplayConfig.read(file("glyphs = g.txt/backlight-off")).open(bus)) {
      lcd.show("🔔");
    }
    LcdAssert.assertThat(bus).showsGlyph(0, 0, Glyph.ofRows(4, 14, 31));
    assertThat(bus.backlightColour()).isEqualTo(Colour.BLACK);
  }

  @ParameterizedTest
  @CsvSource({"'', 2", "heal = 2, 5", "heal = 0, 0"})
  void healSetsHowOftenTheScreenIsRepaired(String text, long repairs) {
    MockBus bus = MockBus.of(Model.PLAIN_16X2);
    try (Display lcd = DisplayConfig.parse(text).open(bus)) {
      bus.advance(Duration.ofSeconds(11));
      assertThat((long) lcd.repairCount()).isEqualTo(repairs);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "modle = 20x4 | Did you mean model?",
        "page-second = 5 | Did you mean page-seconds?",
        "[display] | not an option",
        "model = 20x5 | 20x5",
        "rom = a01 | a00, a02",
        "supply = 12 | 3.3 or 5",
        "poll-delay = 5000 | 0 to 1000",
        "i2c = 0x48 | no display's address",
        "layout = other/i2c = 0x27 | mjkdz",
        "layout = mjkdz | need --i2c",
        "i2c-speed = 5/i2c = 0x27 | 10 to 1000",
        "rs = 25/i2c = 0x27 | not both",
        "rs = 25 | lacks --en --data",
        "rs = pin22 | BCM number",
        "rs = 40/en = 24/data = 23,17,18,22 | out of range",
        "PINS --rw 17 | used twice",
        "en = 40/rs = 25/data = 23,17,18,22 | out of range",
        "model = 40x4/PINS | two controllers",
        "model = wd-c2401p/PINS | 8-bit",
        "en2 = 5/PINS/model = 20x4 | one controller",
        "contrast = 99/model = aqm1602/i2c = 0x3e/heal = 1 | 0 to 63",
        "colour = ff0000/model = 20x4/i2c = 0x27/layout = mjkdz/keys = up=5 | no colour",
        "data = 1,2,3/rs = 25/en = 24 | not 3",
        "busy-flag/PINS | needs --rw",
        "reset = 5/PINS/model = 20x4 | /RESET",
        "model = grove/PINS | I²C of its own",
        "keys = enter=5 | up=5,down=6",
        "keys = up=5,down=5 | used twice",
        "PINS --encoder 5,6,24 | used twice",
        "keys = up=40/i2c = 0x27 | out of range",
        "encoder = 5 | A and B",
        "encoder-steps = half | needs --encoder",
        "encoder-steps = third/encoder = 5,6 | full, half, quarter",
        "backlight-pwm = 18/model = grove-rgb | PWM",
        "gpio-chip = gpiochip1/i2c = 0x27 | not both",
        "heal = soon | seconds",
        "heal = -1 | a year",
        "colour = red | RRGGBB",
        "colour = ff0000 | no colour",
        "backlight-off/PINS | no backlight pin",
        "contrast = 3 | a pot",
        "oscillator = 1 | 10 to 2000",
        "model = \033[2J | ?[2J"
      })
  void mistakeNamesTheFileAndTheLine(String lines, String words) throws IOException {
    Path file = file("simulate/" + lines);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Display.open(file))
        .withMessageStartingWith(file + ", line 2: ")
        .withMessageContaining(words);
  }

  @Test
  void fileThatCannotBeReadIsNamed() throws IOException {
    assertThatThrownBy(() -> DisplayConfig.read(folder.resolve("gone")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("gone", "no such file");
    Path file = file("simulate/glyphs = gone");
    assertThatThrownBy(() -> Display.open(file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("line 2", "gone", "no such file");
  }

  @Test
  void fileIsNotBlamedForWhatTheApplicationChanged() throws IOException {
    DisplayConfig config = DisplayConfig.read(file("simulate/model = aqm1602/contrast = 40"));
    assertThatIllegalArgumentException()
        .isThrownBy(config.withOptions(config.options().contrast(99))::open)
        .withMessageContaining("0 to 63")
        .withMessageNotContaining("line");
  }
}
