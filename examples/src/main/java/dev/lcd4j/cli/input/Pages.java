package dev.lcd4j.cli.input;

import dev.lcd4j.Model;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads text a page at a time, with a bound on a page's size. */
public final class Pages {
  private static final int MEBIBYTE = 1 << 20;
  private static final int NO_SEPARATOR = -2;

  private final Reader in;
  private final int limit;
  private final String refusal;
  private boolean ended;

  public Pages(Reader in) {
    this(
        in, MEBIBYTE, "The page is over 1 MiB. Give a smaller one, or use \"lcd tail\" for a log.");
  }

  public Pages(Reader in, int limit, String refusal) {
    this.in = new BufferedReader(in);
    this.limit = limit;
    this.refusal = refusal;
  }

  /** Returns everything up to the end of the input. */
  public String rest() throws IOException {
    return upTo(NO_SEPARATOR);
  }

  /** Returns the page up to the next form feed, or null at the end of the input. */
  public @Nullable String next() throws IOException {
    String page = ended ? "" : upTo('\f');
    // The line end that echo adds after the last form feed is no page.
    return ended && page.chars().allMatch(c -> c == '\n' || c == '\r') ? null : page;
  }

  private String upTo(int separator) throws IOException {
    StringBuilder page = new StringBuilder();
    int size = 0;
    int c = in.read();
    for (; c >= 0 && c != separator; c = in.read()) {
      size += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate((char) c) ? 2 : 3; // As UTF-8.
      if (size > limit) {
        throw new IOException(refusal);
      }
      page.append((char) c);
    }
    ended = c < 0;
    return page.toString();
  }

  /** Returns as many of a page's lines as the module has rows. */
  public static String[] rows(String page, Model model) {
    return page.lines().limit(model.rows()).toArray(String[]::new);
  }
}
