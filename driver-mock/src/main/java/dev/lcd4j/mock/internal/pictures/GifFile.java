package dev.lcd4j.mock.internal.pictures;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A looping GIF that grows by a frame at a time, and is a whole file after each. */
final class GifFile {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int TRAILER = 0x3B;
  private static final byte[] LOOP_FOREVER = {1, 0, 0};

  private final Path file;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ByteArrayOutputStream frameBytes = new ByteArrayOutputStream();
  private final MemoryCacheImageOutputStream output = new MemoryCacheImageOutputStream(frameBytes);
  private @Nullable Look last;
  private long trailerAt;

  GifFile(Path file) {
    this.file = file;
  }

  boolean isEmpty() {
    return last == null;
  }

  /** Adds a frame, of which only the part that has changed is stored. */
  void add(Look look, int centiseconds) throws IOException {
    if (last == null) {
      writer.setOutput(output);
      writer.prepareWriteSequence(null);
    }
    Picture picture = new Picture(look);
    Rectangle part = last == null ? picture.whole() : picture.changedSince(last);
    // The writer would take a subimage's pixels from the wrong place, so the part is copied.
    BufferedImage image =
        new BufferedImage(
            picture.image().getColorModel(),
            picture.image().getRaster().createCompatibleWritableRaster(part.width, part.height),
            false,
            null);
    image.getRaster().setRect(-part.x, -part.y, picture.image().getRaster());
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    metadata.mergeTree(FORMAT, describe(part, centiseconds));
    writer.writeToSequence(new IIOImage(image, null, metadata), settings);
    output.flush();
    append();
    last = look;
  }

  private IIOMetadataNode describe(Rectangle part, int centiseconds) {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    IIOMetadataNode place = child(root, "ImageDescriptor");
    place.setAttribute("imageLeftPosition", String.valueOf(part.x));
    place.setAttribute("imageTopPosition", String.valueOf(part.y));
    place.setAttribute("imageWidth", String.valueOf(part.width));
    place.setAttribute("imageHeight", String.valueOf(part.height));
    place.setAttribute("interlaceFlag", "FALSE");
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("delayTime", String.valueOf(centiseconds));
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    if (last == null) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(LOOP_FOREVER);
    }
    return root;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }

  /** Writes the new frame over the trailer, and a trailer after it. */
  private void append() throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not an ordinary file");
    }
    frameBytes.write(TRAILER);
    // Unlike a channel, this is not closed by an interrupt.
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(trailerAt);
      out.write(frameBytes.toByteArray());
      trailerAt += frameBytes.size() - 1;
      out.setLength(trailerAt + 1);
    }
    frameBytes.reset();
  }
}
