package dev.lcd4j.mock.internal.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcd4j.Display;
import dev.lcd4j.Model;
import dev.lcd4j.bus.Colour;
import dev.lcd4j.controller.CursorStyle;
import dev.lcd4j.mock.LcdAssert;
import dev.lcd4j.mock.MockBus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
  /** A whole picture, as a viewer composes it, by the hash of its pixels. */
  private record Still(int pixels, int centiseconds) {}

  @TempDir Path folder;
  private MockBus bus;

  private Path gif() {
    return folder.resolve("run.gif");
  }

  private Display open(Model model) {
    bus = MockBus.builder(model).gif(gif()).build();
    return Display.open(model, bus);
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private int png() throws IOException {
    bus.screen().writePng(folder.resolve("now.png"));
    return Arrays.hashCode(pixels(ImageIO.read(folder.resolve("now.png").toFile())));
  }

  private static int number(IIOMetadataNode frame, String element, String attribute) {
    var node = (IIOMetadataNode) frame.getElementsByTagName(element).item(0);
    return Integer.parseInt(node.getAttribute(attribute));
  }

  private List<Still> play() throws IOException {
    List<Still> stills = new ArrayList<>();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var input = ImageIO.createImageInputStream(gif().toFile())) {
      reader.setInput(input);
      var view =
          new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
      for (int index = 0; index < reader.getNumImages(true); index++) {
        BufferedImage part = reader.read(index);
        var frame =
            (IIOMetadataNode)
                reader.getImageMetadata(index).getAsTree("javax_imageio_gif_image_1.0");
        int left = number(frame, "ImageDescriptor", "imageLeftPosition");
        int top = number(frame, "ImageDescriptor", "imageTopPosition");
        view.setRGB(left, top, part.getWidth(), part.getHeight(), pixels(part), 0, part.getWidth());
        int delay = number(frame, "GraphicControlExtension", "delayTime");
        stills.add(new Still(Arrays.hashCode(pixels(view)), delay));
      }
    }
    return stills;
  }

  @Test
  void playsThePicturesOfTheRunEachForItsTime() throws IOException {
    List<Integer> pictures = new ArrayList<>();
    try (Display lcd = open(Model.GROVE_RGB)) {
      bus.advance(Duration.ofSeconds(3));
      for (Runnable step :
          List.<Runnable>of(
              () -> lcd.show("one"),
              () -> lcd.print(1, 9, "é"),
              () -> lcd.setBacklightColour(Colour.of("ff8000")),
              () -> lcd.print(0, 1, "ff"))) {
        step.run();
        pictures.add(png());
        bus.advance(Duration.ofMillis(1500));
      }
    }
    assertThat(play()).map(Still::pixels).isEqualTo(pictures);
    assertThat(play()).allSatisfy(still -> assertThat(still.centiseconds()).isBetween(150, 152));
  }

  @Test
  void cursorBlinks() throws IOException {
    int underlined;
    int filled;
    try (Display lcd = open(Model.PLAIN_8X2)) {
      lcd.setCursorStyle(CursorStyle.UNDERLINE);
      underlined = png();
      lcd.setCursorStyle(CursorStyle.UNDERLINE_AND_BLINK);
      filled = png();
    }
    assertThat(play())
        .containsExactly(new Still(filled, 41), new Still(underlined, 41), new Still(filled, 18));
  }

  @Test
  void floodIsThinnedAndWrittenAsItGoes() throws IOException {
    Display lcd = open(Model.PLAIN_8X2);
    long start = bus.clock().now();
    for (int count = 0; count < 300; count++) {
      lcd.show("n " + count);
      bus.advance(Duration.ofMillis(1));
    }
    long centiseconds = (bus.clock().now() - start) / 10_000_000;
    List<Still> beforeClose = play();
    assertThat(beforeClose).map(Still::centiseconds).containsOnly(2);
    assertThat(beforeClose.size() * 2L).isBetween(centiseconds - 2, centiseconds + 1);
    lcd.close();
    assertThat(play())
        .startsWith(beforeClose.toArray(Still[]::new))
        .endsWith(new Still(png(), 100));
  }

  @Test
  void longPauseIsCutToAMinuteAndARestartCarriesOn() throws IOException {
    Files.write(gif(), new byte[1_000_000]);
    try (Display lcd = open(Model.PLAIN_8X2)) {
      lcd.show("one");
      bus.advance(Duration.ofDays(9));
    }
    Still first = new Still(png(), 6000);
    try (Display lcd = Display.open(Model.PLAIN_8X2, bus)) {
      lcd.show("two");
    }
    assertThat(play()).startsWith(first).endsWith(new Still(png(), 100));
    assertThat(Files.size(gif())).isLessThan(20_000);
  }

  @Test
  void fileThatCannotBeWrittenIsNamedAndTheDisplayCarriesOn() throws IOException {
    Files.createDirectory(gif());
    Display lcd = open(Model.PLAIN_8X2);
    lcd.show("one");
    bus.advance(Duration.ofSeconds(1));
    assertThatThrownBy(() -> lcd.show("two"))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("run.gif: it is not an ordinary file");
    lcd.show("three");
    LcdAssert.assertThat(bus).shows("three");
    assertThatThrownBy(lcd::close).isInstanceOf(UncheckedIOException.class);
  }
}
