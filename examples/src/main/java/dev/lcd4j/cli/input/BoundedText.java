package dev.lcd4j.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Gathers text up to a size, and refuses more. */
final class BoundedText {
  private static final int MEBIBYTE = 1 << 20;

  private final StringBuilder text = new StringBuilder();
  private final int limit;
  private final String refusal;
  private int bytes;

  BoundedText(int limit, String refusal) {
    this.limit = limit;
    this.refusal = refusal;
  }

  static BoundedText page() {
    return new BoundedText(
        MEBIBYTE, "The page is over 1 MiB. Give a smaller one, or use \"lcd tail\" for a log.");
  }

  void add(char c) throws IOException {
    bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3; // As UTF-8.
    if (bytes > limit) {
      throw new IOException(refusal);
    }
    text.append(c);
  }

  /** Reads to the end, and returns all the text. */
  String addAll(Reader source) throws IOException {
    Reader in = new BufferedReader(source);
    for (int c = in.read(); c >= 0; c = in.read()) {
      add((char) c);
    }
    return toString();
  }

  String last(int count) {
    return text.substring(Math.max(0, text.length() - count));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
