package dev.lcd4j.mock.internal.vcd;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits a stream at white space, in constant memory, and knows the line number. */
final class Tokens {
  private static final int LONGEST = 65_536;
  private static final int QUOTED = 24;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Reader in;
  private final char[] buffer = new char[16_384];
  private final char[] token = new char[LONGEST];
  private int position;
  private int end;
  private int previous;
  private long consumed;
  private long limit = Long.MAX_VALUE;
  private String limitMessage = "";
  private long line = 1;
  private long tokenLine = 1;

  Tokens(Reader in) {
    this.in = in;
  }

  /** Refuses to read more than so many further characters. */
  void limitTo(long characters, String message) {
    limit = consumed + characters;
    limitMessage = message;
  }

  void removeLimit() {
    limit = Long.MAX_VALUE;
  }

  /** Returns the next token, or null at the end. */
  @Nullable String next() throws IOException {
    int c = read();
    while (c >= 0 && isSpace(c)) {
      c = read();
    }
    if (c < 0) {
      return null;
    }
    tokenLine = line;
    int length = 0;
    for (; c >= 0 && !isSpace(c); c = read()) {
      if (length == LONGEST) {
        throw error("a word is over " + LONGEST + " characters long. Is this a VCD file?");
      }
      token[length++] = (char) c;
    }
    return new String(token, 0, length);
  }

  /** Returns the next token, which must be there. */
  String require(String what) throws IOException {
    String next = next();
    if (next == null) {
      throw error("the file ends where " + what + " should follow.");
    }
    return next;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == BYTE_ORDER_MARK;
  }

  private int read() throws IOException {
    if (position == end) {
      if (consumed > limit) {
        throw error(limitMessage);
      }
      position = 0;
      end = Math.max(0, in.read(buffer));
      consumed += end;
      if (end == 0) {
        return -1;
      }
    }
    int c = buffer[position++];
    if (c == '\r' || (c == '\n' && previous != '\r')) {
      line++;
    }
    previous = c;
    return c;
  }

  IOException error(String problem) {
    return new IOException("line " + tokenLine + ": " + problem);
  }

  /** Returns a file's text, made short and safe for a message. */
  static String quote(String text) {
    String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }
}
