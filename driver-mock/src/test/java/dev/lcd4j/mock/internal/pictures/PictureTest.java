package dev.lcd4j.mock.internal.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.font.Glyph;
import dev.lcd4j.mock.MockBus;
import dev.lcd4j.mock.Samples;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
  private static final int INSET = 54;
  private static final int PITCH = 6;

  private final MockBus bus = MockBus.of(Model.PLAIN_8X2);
  private final Display lcd = Display.open(Model.PLAIN_8X2, bus);
  @TempDir Path folder;

  private BufferedImage picture() throws IOException {
    return picture(bus);
  }

  private BufferedImage picture(MockBus bus) throws IOException {
    bus.screen().writePng(folder.resolve("lcd.png"));
    return ImageIO.read(folder.resolve("lcd.png").toFile());
  }

  private static int green(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(x, y)).getGreen();
  }

  private Glyph dotsOfSecondCell() throws IOException {
    BufferedImage image = picture();
    int[] rows = new int[8];
    for (int dot = 0; dot < 40; dot++) {
      boolean lit =
          green(image, INSET + (6 + dot % 5) * PITCH + 2, INSET + dot / 5 * PITCH + 2) < 60;
      rows[dot / 5] |= lit ? 0x10 >> dot % 5 : 0;
    }
    return Glyph.ofRows(rows);
  }

  @Test
  void showsDotsCursorAndOff() throws IOException {
    lcd.draw(frame -> frame.at(0, 1).glyph(Samples.HEART));
    assertThat(dotsOfSecondCell()).isEqualTo(Samples.HEART);
    lcd.moveCursor(0, 1);
    lcd.setCursorStyle(CursorStyle.UNDERLINE);
    assertThat(dotsOfSecondCell())
        .isEqualTo(Glyph.ofRows(0, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x1F));
    lcd.setVisible(false);
    assertThat(dotsOfSecondCell()).isEqualTo(Glyph.ofRows(new int[8]));
  }

  private Color glass(MockBus bus) throws IOException {
    return new Color(picture(bus).getRGB(INSET - 4, INSET));
  }

  @Test
  void glassHasTheColourOfTheLight() throws IOException {
    MockBus grove = MockBus.of(Model.GROVE_RGB);
    Display.open(Model.GROVE_RGB, grove).setBacklightColour(Colour.of("ff8000"));
    assertThat(glass(grove).getRed()).isGreaterThan(230);
    assertThat(glass(grove).getGreen()).isBetween(130, 180);
    assertThat(glass(grove).getBlue()).isLessThan(90);
    MockBus plate =
        MockBus.builder(Model.PLAIN_16X2).backpack(BackpackLayout.ADAFRUIT_PLATE).build();
    Display.open(Model.PLAIN_16X2, plate).setBacklightColour(Colour.of("0000ff"));
    assertThat(glass(plate).getRed()).isLessThan(90);
    assertThat(glass(plate).getBlue()).isGreaterThan(230);
  }

  @Test
  void oledsDotsShineOnBlack() throws IOException {
    MockBus oled = MockBus.of(Model.WEH001602);
    Display.open(Model.WEH001602, oled).show("E");
    assertThat(glass(oled).getGreen()).isLessThan(20);
    assertThat(green(picture(oled), INSET + 2, INSET + 2)).isGreaterThan(180);
  }

  @Test
  void cellsHaveGapsAndTheBacklightLightsThem() throws IOException {
    lcd.show("██");
    assertThat(green(picture(), INSET + 5 * PITCH + 2, INSET + 2)).isGreaterThan(180);
    lcd.setBacklight(false);
    assertThat(green(picture(), INSET + 5 * PITCH + 2, INSET + 2)).isBetween(80, 120);
  }
}
