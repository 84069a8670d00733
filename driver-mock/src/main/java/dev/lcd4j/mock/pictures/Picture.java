package dev.lcd4j.mock.pictures;

import dev.lcd4j.font.Glyph;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a screen as the module looks: board, bezel, glass and dots. */
public final class Picture {
  private static final int DOT = 5;
  private static final int PITCH = DOT + 1;
  private static final int CELL_WIDTH = (Glyph.WIDTH + 1) * PITCH;
  private static final int CELL_HEIGHT = (Glyph.HEIGHT + 1) * PITCH;
  private static final int BOARD = 22;
  private static final int BEZEL = 16;
  private static final int MARGIN = 16;
  private static final int INSET = BOARD + BEZEL + MARGIN;
  private static final int HOLE = 10;
  private static final int FULL_ROW = 0x1F;

  private record Palette(Color glass, Color unlit, Color lit) {}

  private static final Palette BACKLIT =
      new Palette(new Color(0xA8CE2B), new Color(0x9ABF27), new Color(0x1B2A12));
  private static final Palette DARK =
      new Palette(new Color(0x59663D), new Color(0x535F39), new Color(0x151C10));

  private Picture() {}

  public static byte[] png(Look look) throws IOException {
    int width = 2 * INSET + look.model().columns() * CELL_WIDTH - PITCH - 1;
    int height = 2 * INSET + look.model().rows() * CELL_HEIGHT - PITCH - 1;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Palette palette = look.isBacklightOn() ? BACKLIT : DARK;
    fill(image, 0, 0, width, height, new Color(0x17603A));
    fill(image, BOARD, BOARD, width - 2 * BOARD, height - 2 * BOARD, new Color(0x1A1A1C));
    int glass = BOARD + BEZEL;
    fill(image, glass, glass, width - 2 * glass, height - 2 * glass, palette.glass());
    for (int x : new int[] {BOARD / 2, width - 1 - BOARD / 2}) {
      hole(image, x, BOARD / 2);
      hole(image, x, height - 1 - BOARD / 2);
    }
    for (int row = 0; row < look.model().rows(); row++) {
      for (int column = 0; column < look.model().columns(); column++) {
        cell(image, row, column, withCursor(look, row, column), palette);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var output = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", output);
    }
    return bytes.toByteArray();
  }

  // A blinking cursor is caught while it is dark.
  private static int[] withCursor(Look look, int row, int column) {
    Look.Cell cell = look.cells().get(row * look.model().columns() + column);
    int[] rows = IntStream.range(0, Glyph.HEIGHT).map(cell.dots()::row).toArray();
    switch (cell.cursor()) {
      case HIDDEN -> {}
      case UNDERLINE -> rows[Glyph.HEIGHT - 1] = FULL_ROW;
      case INVERTED -> Arrays.setAll(rows, dotRow -> rows[dotRow] ^ FULL_ROW);
      default -> Arrays.fill(rows, FULL_ROW);
    }
    return rows;
  }

  private static void cell(BufferedImage image, int row, int column, int[] dots, Palette palette) {
    for (int y = 0; y < Glyph.HEIGHT; y++) {
      for (int x = 0; x < Glyph.WIDTH; x++) {
        boolean lit = (dots[y] >> (Glyph.WIDTH - 1 - x) & 1) != 0;
        int left = INSET + column * CELL_WIDTH + x * PITCH;
        int top = INSET + row * CELL_HEIGHT + y * PITCH;
        fill(image, left, top, DOT, DOT, lit ? palette.lit() : palette.unlit());
      }
    }
  }

  private static void hole(BufferedImage image, int centreX, int centreY) {
    for (int y = -HOLE; y <= HOLE; y++) {
      for (int x = -HOLE; x <= HOLE; x++) {
        double distance = Math.hypot(x, y);
        if (distance < 7.5) {
          image.setRGB(centreX + x, centreY + y, distance < 4.5 ? 0x202020 : 0xC9A646);
        }
      }
    }
  }

  // Pixel by pixel, since Graphics2D would need a graphics environment.
  private static void fill(
      BufferedImage image, int left, int top, int width, int height, Color color) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        image.setRGB(x, y, color.getRGB());
      }
    }
  }
}
