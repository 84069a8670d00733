package dev.lcd4j.demo;

import static dev.lcd4j.keys.Key.DOWN;
import static dev.lcd4j.keys.Key.LEFT;
import static dev.lcd4j.keys.Key.SELECT;
import static dev.lcd4j.keys.Key.UP;
import static dev.lcd4j.mock.LcdAssert.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.junit.MockLcd;
import dev.lcd4j.pages.Pages;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo, and the manual's pictures of it, which {@code -Dmanual.update} renews. */
class ThermostatTest {
  @TempDir Path folder;
  private final Thermostat thermostat = new Thermostat();

  private void start(Display lcd) {
    Pages.on(lcd).menu(thermostat.menu()).start().setPages(thermostat.pages());
  }

  @Test
  @MockLcd("16x2")
  void roomWarmsUpToTheTargetThatWasSet(Display lcd, MockBus bus) {
    start(lcd);
    assertThat(bus).shows("Kitchen 19.5 °C", "Heat to 21.0 °C");
    bus.keys().tap(SELECT, SELECT, DOWN, DOWN, SELECT);
    for (int time = 0; time < 10; time++) {
      thermostat.measure();
    }
    bus.keys().tap(LEFT);
    assertThat(bus).shows("Kitchen 20.0 °C", "Hold at 20.0 °C");
  }

  @Test
  @MockLcd("20x4")
  void looksAsTheManualShows(Display lcd, MockBus bus) throws IOException {
    start(lcd);
    bus.keys().tap(SELECT);
    compare(bus, "menu-list.png");
    bus.keys().tap(SELECT, UP);
    compare(bus, "menu-number.png");
    bus.keys().tap(LEFT, UP, UP, SELECT, SELECT, LEFT, LEFT, LEFT);
    compare(bus, "menu-text.png");
  }

  private void compare(MockBus bus, String name) throws IOException {
    Path manual = Path.of("../docs", name);
    Path made = System.getProperty("manual.update") != null ? manual : folder.resolve(name);
    bus.screen().writePng(made);
    assertThat(pixels(made)).as(name).isEqualTo(pixels(manual));
  }

  private static int pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    int width = image.getWidth();
    return Arrays.hashCode(image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
  }
}
