package dev.lcd4j.cli.input;

import dev.lcd4j.bus.Clock;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads text a page at a time. A form feed ends a page, and so does what {@code clear} prints. */
public final class Pages {
  // Erase all; go home and erase below; or reset. Terminals differ in which "clear" prints.
  private static final Pattern CLEAR =
      Pattern.compile("(?:\\e\\[2J|\\e\\[[01]?;?[01]?[Hf]\\e\\[0?J|\\ec)\\z");
  private static final int LONGEST_CLEAR = 10;
  private static final Pattern NO_TEXT =
      Pattern.compile("\\e\\[[0-?]*+[@-~]|\\e\\(?.|[\\r\\n\\x00]");
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final Duration POLL = Duration.ofMillis(10);

  private final Reader in;
  private final Clock clock;
  private BoundedText page = BoundedText.page();
  private boolean ended;
  private boolean begun;

  // A script that clears before it prints would be shown a page late, so its pauses count too.
  private boolean clearsFirst;

  public Pages(Reader in, Clock clock) {
    this.in = new BufferedReader(in);
    this.clock = clock;
  }

  /** Returns the next page, or null at the end of the input. */
  public @Nullable String next() throws IOException {
    while (!ended) {
      int c = in.read();
      ended = c < 0;
      if (c == '\f') {
        return turn();
      } else if (ended || endsWithClear(c)) {
        clearsFirst |= !begun && !hasText();
        // The line end that echo adds after a form feed is no page, nor is the rest of a "clear".
        boolean shows = hasText();
        String text = turn();
        if (shows) {
          return text;
        }
      } else if (clearsFirst && pauses() && hasText()) {
        return page.toString();
      }
    }
    return null;
  }

  private boolean endsWithClear(int c) throws IOException {
    page.add((char) c);
    return (c == 'J' || c == 'c') && CLEAR.matcher(page.last(LONGEST_CLEAR)).find();
  }

  private boolean hasText() {
    return !NO_TEXT.matcher(page.toString()).replaceAll("").isEmpty();
  }

  private String turn() {
    String text = page.toString();
    page = BoundedText.page();
    begun = true;
    return text;
  }

  private boolean pauses() throws IOException {
    for (long waited = 0; !in.ready(); waited += POLL.toNanos()) {
      if (waited >= PAUSE.toNanos()) {
        return true;
      }
      clock.waitFor(POLL);
    }
    return false;
  }
}
