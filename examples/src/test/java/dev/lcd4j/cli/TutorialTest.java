package dev.lcd4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.DisplayConfig;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.keys.Key;
import dev.lcd4j.mock.MockBus;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/getting-started.md, and compares each of its pictures with the simulator's screen.
 * With -Dmanual.update it draws the pictures anew.
 */
class TutorialTest {
  private static final String PAGE = "getting-started.md";

  @TempDir Path folder;

  private final MockBus bus =
      MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.YWROBOT).build();

  private static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private void assertLooksLike(String name) throws IOException {
    Path picture = Manual.ROOT.resolve("docs/getting-started/" + name + ".png");
    Path drawn = folder.resolve(name + ".png");
    bus.screen().writePng(drawn);
    if (System.getProperty("manual.update") != null) {
      Files.copy(drawn, picture, REPLACE_EXISTING);
    }
    assertThat(Arrays.equals(pixels(picture), pixels(drawn)))
        .as("%s shows this screen (-Dmanual.update draws it anew):%n%s", picture, bus.screen())
        .isTrue();
  }

  private void show(String... rows) {
    try (Display lcd = Display.open(Model.PLAIN_16X2, bus)) {
      lcd.show(rows);
    }
  }

  @Test
  void firstCommandPrintsTheSimulatedScreen() throws IOException {
    String printed = Manual.findIn(PAGE, "(?s)\\$ lcd show Hello\n(.*?)```").get(0);
    assertThat(Outcome.of("show", "Hello").out()).isEqualToNormalizingNewlines(printed);
  }

  // The simulator has no contrast, so the boxes of a display that was never started are drawn as
  // text.
  @Test
  void displayWithOnlyPowerShowsBoxes() throws IOException {
    show("█".repeat(16));
    assertLooksLike("power-on");
  }

  @Test
  void setupShowsThePicturedScreensAndSavesAFileThatTakesTheKeys() throws IOException {
    Path file = folder.resolve("lcd.conf");
    byte[] answers = "1\n1\n2\n16\nyes\n1\n".getBytes(UTF_8);
    List<String> rows =
        Outcome.run(
                new ByteArrayInputStream(answers),
                true,
                "setup",
                "--simulate",
                "--save",
                file.toString())
            .rows();
    show(rows.get(0), rows.get(1));
    assertLooksLike("setup-hello");
    show(rows.get(2), rows.get(3));
    assertLooksLike("setup-ruler");
    show(rows.get(6), rows.get(7));
    assertLooksLike("setup-rom");

    String keys = Manual.findIn(PAGE, "(?m)^(keys = .*)$").get(0);
    assertThat(DisplayConfig.parse(Files.readString(file) + keys).options().keys().pins())
        .isEqualTo(Map.of(5, Key.UP, 6, Key.DOWN, 13, Key.SELECT));
  }

  @Test
  void commandShowsThePicturedText() throws IOException {
    String line = Manual.findIn(PAGE, "(?m)^lcd (show .*)$").get(0);
    new Shelf(bus, folder, "--i2c 0x27").run(Manual.words(line).toArray(String[]::new));
    assertLooksLike("text");
  }

  @Test
  void programShowsThePicturedPageAndMenu() throws Exception {
    Class<?> heater = Manual.load("example.Heater");
    try (Display lcd = Display.open(Model.PLAIN_16X2, bus)) {
      heater.getMethod("showOn", Display.class).invoke(heater.getConstructor().newInstance(), lcd);
      assertLooksLike("page");
      bus.keys().tap(Key.SELECT);
      assertLooksLike("menu");
      bus.keys().tap(Key.SELECT, Key.UP);
      assertLooksLike("edit");
      bus.keys().tap(Key.SELECT);
      bus.advance(Duration.ofSeconds(30));
      assertLooksLike("raised");
    }
  }
}
