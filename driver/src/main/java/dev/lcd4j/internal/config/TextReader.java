package dev.lcd4j.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text as people save it, and never waits for more than the next character. A byte-order
 * mark or a pattern of NULs tells UTF-16; anything else is UTF-8, with each byte that does not fit
 * read as Windows-1252.
 */
public final class TextReader extends Reader {
  private static final int BUFFER = 65_536;
  private static final int SNIFFED = 256;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"), // Before UTF-16LE, whose mark starts the same.
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE,
          StandardCharsets.UTF_8);

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;

  public TextReader(InputStream in) {
    this.in = in;
  }

  /** Decodes an argument, which is UTF-8 or else Windows-1252. */
  public static String decode(byte[] text) {
    CharBuffer decoded = CharBuffer.allocate(text.length);
    decode(StandardCharsets.UTF_8.newDecoder(), ByteBuffer.wrap(text), decoded, true);
    return decoded.flip().toString();
  }

  private static void decode(CharsetDecoder decoder, ByteBuffer from, CharBuffer to, boolean end) {
    for (CoderResult result = decoder.decode(from, to, end);
        result.isError() && to.hasRemaining();
        result = decoder.decode(from, to, end)) {
      if (decoder.charset().equals(StandardCharsets.UTF_8)) {
        to.put(new String(new byte[] {from.get()}, WINDOWS_1252));
      } else {
        from.position(from.position() + result.length());
        to.put('?');
      }
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      fill();
      if (decoder == null) {
        decoder = sniff().newDecoder();
      }
      decode(decoder, bytes, chars.clear(), ended);
      chars.flip();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void fill() throws IOException {
    if (!ended) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
  }

  private Charset sniff() throws IOException {
    while (!ended && bytes.remaining() < 3 && bytes.get(0) < 0) {
      fill(); // It may be the start of a mark.
    }
    for (Charset charset : MARKED) {
      ByteBuffer mark = charset.encode(String.valueOf(BYTE_ORDER_MARK));
      if (bytes.remaining() >= mark.remaining() && bytes.slice(0, mark.remaining()).equals(mark)) {
        bytes.position(mark.remaining());
        return charset;
      }
    }
    int pairs = Math.min(bytes.remaining(), SNIFFED) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
    }
    if (pairs < 2 || Math.abs(zeros[0] - zeros[1]) * 2 <= pairs) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  @Override
  public boolean ready() {
    try {
      return chars.hasRemaining() || (!ended && in.available() > 0);
    } catch (IOException e) {
      return false; // A named pipe cannot tell.
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
