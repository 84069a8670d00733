package dev.lcd4j.mock.internal.pictures;

import dev.lcd4j.font.Glyph;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A screen as the module looks: board, bezel, background and dots. It is drawn pixel by pixel,
 * since Graphics2D would need a graphics environment.
 */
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

  /** A pixel is one of these, so that a GIF needs no choice of colours. */
  private enum Ink {
    BOARD,
    BEZEL,
    HOLE,
    PAD,
    BACKGROUND,
    UNLIT,
    LIT;

    int rgb(Palette palette) {
      return switch (this) {
        case BOARD -> 0x17603A;
        case BEZEL -> 0x1A1A1C;
        case HOLE -> 0x202020;
        case PAD -> 0xC9A646;
        case BACKGROUND -> palette.background();
        case UNLIT -> palette.unlit();
        case LIT -> palette.lit();
      };
    }
  }

  private final Look look;
  private final BufferedImage image;
  private final byte[] pixels;

  public Picture(Look look) {
    this.look = look;
    int width = 2 * INSET + look.columns() * CELL_WIDTH - PITCH - 1;
    int height = 2 * INSET + look.rows() * CELL_HEIGHT - PITCH - 1;
    int[] inks = Arrays.stream(Ink.values()).mapToInt(ink -> ink.rgb(look.palette())).toArray();
    var colours = new IndexColorModel(8, inks.length, inks, 0, false, -1, DataBuffer.TYPE_BYTE);
    image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, colours);
    pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    fill(0, 0, width, height, Ink.BOARD);
    fill(BOARD, BOARD, width - 2 * BOARD, height - 2 * BOARD, Ink.BEZEL);
    int margin = BOARD + BEZEL;
    fill(margin, margin, width - 2 * margin, height - 2 * margin, Ink.BACKGROUND);
    for (int x : new int[] {BOARD / 2, width - 1 - BOARD / 2}) {
      hole(x, BOARD / 2);
      hole(x, height - 1 - BOARD / 2);
    }
    for (int cell = 0; cell < look.cells().size(); cell++) {
      dots(area(cell), withCursor(look.cells().get(cell)));
    }
  }

  public byte[] png() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var output = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", output);
    }
    return bytes.toByteArray();
  }

  BufferedImage image() {
    return image;
  }

  Rectangle whole() {
    return new Rectangle(image.getWidth(), image.getHeight());
  }

  /** Returns a part that holds all that has changed, and at least one pixel. */
  Rectangle changedSince(Look earlier) {
    if (!earlier.palette().equals(look.palette())) {
      return whole();
    }
    return IntStream.range(0, look.cells().size())
        .filter(cell -> !look.cells().get(cell).equals(earlier.cells().get(cell)))
        .mapToObj(this::area)
        .reduce(Rectangle::union)
        .orElseGet(() -> new Rectangle(1, 1));
  }

  private Rectangle area(int cell) {
    return new Rectangle(
        INSET + cell % look.columns() * CELL_WIDTH,
        INSET + cell / look.columns() * CELL_HEIGHT,
        Glyph.WIDTH * PITCH,
        Glyph.HEIGHT * PITCH);
  }

  private static int[] withCursor(Look.Cell cell) {
    int[] rows = IntStream.range(0, Glyph.HEIGHT).map(cell.dots()::row).toArray();
    switch (cell.cursor()) {
      case HIDDEN -> {}
      case UNDERLINE -> rows[Glyph.HEIGHT - 1] = FULL_ROW;
      case INVERTED -> Arrays.setAll(rows, dotRow -> rows[dotRow] ^ FULL_ROW);
      default -> Arrays.fill(rows, FULL_ROW);
    }
    return rows;
  }

  private void dots(Rectangle cell, int[] rows) {
    for (int y = 0; y < Glyph.HEIGHT; y++) {
      for (int x = 0; x < Glyph.WIDTH; x++) {
        boolean lit = (rows[y] >> (Glyph.WIDTH - 1 - x) & 1) != 0;
        fill(cell.x + x * PITCH, cell.y + y * PITCH, DOT, DOT, lit ? Ink.LIT : Ink.UNLIT);
      }
    }
  }

  private void hole(int centreX, int centreY) {
    for (int y = -HOLE; y <= HOLE; y++) {
      for (int x = -HOLE; x <= HOLE; x++) {
        double distance = Math.sqrt(x * x + y * y);
        if (distance < 7.5) {
          fill(centreX + x, centreY + y, 1, 1, distance < 4.5 ? Ink.HOLE : Ink.PAD);
        }
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // It is the index into the image's colours.
  private void fill(int left, int top, int width, int height, Ink ink) {
    for (int y = top; y < top + height; y++) {
      int start = y * image.getWidth() + left;
      Arrays.fill(pixels, start, start + width, (byte) ink.ordinal());
    }
  }
}
