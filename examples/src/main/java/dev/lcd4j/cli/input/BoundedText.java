package dev.lcd4j.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Gathers the text of a page up to 1 MiB, and refuses more. */
final class BoundedText {
  private static final int MEBIBYTE = 1 << 20;

  private final StringBuilder text = new StringBuilder();

  private int bytes;

  void add(char c) throws IOException {
    bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3; // As UTF-8.
    if (bytes > MEBIBYTE) {
      throw new IOException(
          "The page is over 1 MiB. Give a smaller one, or use \"lcd tail\" for a log.");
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
