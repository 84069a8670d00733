package dev.lcd4j.cli.handover;

import dev.lcd4j.bus.Colour;
import dev.lcd4j.cli.input.PageReader;
import dev.lcd4j.font.Glyph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What goes over the socket. The receiver greets with {@link #VERSION}, the sender gives a length
 * and a change, and the receiver answers with a result and a sentence.
 *
 * <p>The sender waits for the greeting so that a receiver which was suspended does not later show
 * what the sender has reported as failed.
 */
final class Messages {
  static final int VERSION = 1;

  /** How long one whole exchange may take. */
  static final Duration PATIENCE = Duration.ofSeconds(5);

  static final int DONE = 0;
  static final int FAULT = 1;
  static final int REFUSED = 2;
  static final int NOT_SHARED = 3;

  private static final int LONGEST = 128 * 1024;
  private static final int MOST_GLYPHS = 64;

  private Messages() {}

  static void write(Change change, DataOutputStream socket) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    Text text = change.text();
    out.writeBoolean(text != null);
    if (text != null) {
      write(text, out);
    }
    write(change.glyphs(), text == null ? "" : String.join("\n", text.lines()), out);
    out.writeBoolean(change.scrolls());
    out.writeLong(change.time().toMillis());
    BacklightChange light = change.light();
    out.writeBoolean(light != null);
    if (light != null) {
      out.writeBoolean(light.on());
      out.writeUTF(light.colour() == null ? "" : light.colour().toString());
      out.writeByte(light.percent());
    }
    socket.writeInt(bytes.size());
    bytes.writeTo(socket);
    socket.flush();
  }

  private static void write(Text text, DataOutputStream out) throws IOException {
    out.writeByte(text.row());
    out.writeByte(text.height());
    out.writeByte(text.lines().size());
    for (String line : text.lines()) {
      out.writeUTF(PageReader.plain(line));
    }
    out.writeUTF(text.align().name());
    out.writeBoolean(text.big());
  }

  private static void write(Map<String, Glyph> glyphs, String text, DataOutputStream out)
      throws IOException {
    List<Map.Entry<String, Glyph>> used = new ArrayList<>();
    String composed = glyphs.isEmpty() ? "" : composed(text);
    for (Map.Entry<String, Glyph> glyph : glyphs.entrySet()) {
      if (used.size() < MOST_GLYPHS && composed.contains(composed(glyph.getKey()))) {
        used.add(glyph);
      }
    }
    out.writeByte(used.size());
    for (Map.Entry<String, Glyph> glyph : used) {
      out.writeUTF(glyph.getKey());
      for (int row = 0; row < Glyph.HEIGHT; row++) {
        out.writeByte(glyph.getValue().row(row));
      }
    }
  }

  // An emoji is the same character with or without its variation selector.
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace("\uFE0F", "");
  }

  static Change read(DataInputStream socket) throws IOException {
    int length = socket.readInt();
    if (length < 0 || length > LONGEST) {
      throw new IllegalArgumentException("The change is over 128 KiB. Give less text.");
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(socket.readNBytes(length)));
    Text text = in.readBoolean() ? readText(in) : null;
    Map<String, Glyph> glyphs = readGlyphs(in);
    boolean scrolls = in.readBoolean();
    Duration time = Duration.ofMillis(in.readLong());
    return new Change(text, glyphs, scrolls, time, in.readBoolean() ? readBacklight(in) : null);
  }

  private static Text readText(DataInputStream in) throws IOException {
    int row = in.readUnsignedByte();
    int height = in.readUnsignedByte();
    List<String> lines = new ArrayList<>();
    for (int left = in.readUnsignedByte(); left > 0; left--) {
      lines.add(in.readUTF());
    }
    return new Text(row, height, lines, Text.Align.valueOf(in.readUTF()), in.readBoolean());
  }

  private static Map<String, Glyph> readGlyphs(DataInputStream in) throws IOException {
    Map<String, Glyph> glyphs = new HashMap<>();
    for (int left = in.readUnsignedByte(); left > 0; left--) {
      String character = in.readUTF();
      int[] rows = new int[Glyph.HEIGHT];
      for (int row = 0; row < rows.length; row++) {
        rows[row] = in.readUnsignedByte();
      }
      glyphs.put(character, Glyph.ofRows(rows));
    }
    return glyphs;
  }

  private static BacklightChange readBacklight(DataInputStream in) throws IOException {
    boolean on = in.readBoolean();
    String colour = in.readUTF();
    return new BacklightChange(
        on, colour.isEmpty() ? null : Colour.of(colour), in.readUnsignedByte());
  }
}
