package dev.lcd4j.cli.input;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.internal.text.EscapeFilter;
import dev.lcd4j.internal.text.Lines;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads text a page at a time. A form feed ends a page, and so does what {@code clear} prints.
 *
 * <p>A script that clears before it prints would be shown a page late. So such a page is also given
 * whenever the script pauses, with the last page's lines in place of those that may still come.
 */
public final class PageReader {
  // Erase all; go home and erase below; or reset. Terminals differ in which "clear" prints.
  private static final Pattern CLEAR =
      Pattern.compile("(?:\\e\\[2J|\\e\\[[01]?;?[01]?[Hf]\\e\\[0?J|\\ec)\\z");
  private static final int LONGEST_CLEAR = 10;
  private static final int MOST_PAGES = 1000;
  private static final int LONGEST_LINE = 8192;
  private static final Duration POLL = Duration.ofMillis(10);
  private static final Duration PAUSE = Duration.ofMillis(50);
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(5);

  private final Reader in;
  private final int rows;
  private final Clock clock;
  private BoundedText page = new BoundedText();

  private List<String> lastLines = List.of();

  // How long the last page's lines outlast a silence.
  private Duration patience = LEAST_PATIENCE;
  private boolean lastLineEnded;
  private @Nullable List<String> withoutOldLines;

  /** Takes the number of rows that a page is clipped to. */
  public PageReader(Reader in, int rows, Clock clock) {
    this.in = new BufferedReader(in);
    this.rows = rows;
    this.clock = clock;
  }

  /** Passes on the lines of each page as it comes, until the input ends. */
  public void follow(Consumer<List<String>> show) throws IOException {
    read(show, true);
  }

  /** Returns the pages that have any text, of an input that is all there already. */
  public List<List<String>> all() throws IOException {
    List<List<String>> pages = new ArrayList<>();
    read(
        lines -> {
          if (pages.size() <= MOST_PAGES && lines.stream().anyMatch(PageReader::hasText)) {
            pages.add(lines);
          }
        },
        false);
    if (pages.size() > MOST_PAGES) {
      throw new IOException("There are over " + MOST_PAGES + " pages. Give fewer.");
    }
    return pages;
  }

  private void read(Consumer<List<String>> show, boolean isLive) throws IOException {
    boolean followsClear = false;
    boolean followsFormFeed = false;
    for (int c = 0; c >= 0; ) {
      boolean paused = isLive && followsClear && pauses() && hasText(page.toString());
      c = paused ? readAfterPause(show) : in.read();
      if (c < 0 || c == '\f' || endsWithClear(c)) {
        String text = page.toString();
        if (followsFormFeed && !isLive) {
          // In files, and after echo, a form feed has a line end of its own.
          text = text.replaceFirst("^\r?\n", "");
        }
        followsFormFeed = c == '\f';
        page = new BoundedText();
        followsClear = c != '\f';
        // The line end that echo adds after a form feed is no page, nor is the rest of a "clear".
        if (c == '\f' || hasText(text)) {
          lastLines = lines(text);
          lastLineEnded = endedLines(text).size() == lastLines.size();
          show.accept(lines(text));
        }
      }
    }
  }

  private int readAfterPause(Consumer<List<String>> show) throws IOException {
    List<String> own = lines(page.toString());
    List<String> shown = overLastPage(page.toString());
    show.accept(shown);
    long start = clock.now();
    await(own);
    Runnable cancel =
        shown.equals(own) ? () -> {} : clock.after(patience, () -> dropOldLines(own, show));
    try {
      int c = in.read();
      // A script that goes on after a long silence is slow, and will be so again.
      Duration twice = Duration.ofNanos(2 * (clock.now() - start));
      patience = c != '\033' && twice.compareTo(patience) > 0 ? twice : patience;
      return c;
    } finally {
      cancel.run();
      await(null);
    }
  }

  private synchronized void await(@Nullable List<String> lines) {
    withoutOldLines = lines;
  }

  // On the timer's thread, which may be too late to be cancelled.
  private synchronized void dropOldLines(List<String> lines, Consumer<List<String>> show) {
    if (lines.equals(withoutOldLines)) {
      show.accept(lines);
    }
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

  private boolean endsWithClear(int c) throws IOException {
    page.add((char) c);
    return (c == 'J' || c == 'c') && CLEAR.matcher(page.last(LONGEST_CLEAR)).find();
  }

  private List<String> overLastPage(String text) {
    List<String> lines = new ArrayList<>(lines(text));
    int open = endedLines(text).size();
    // If the script does not end its last line, that line may be complete already.
    int ended = lastLines.size() - (lastLineEnded ? 0 : 1);
    if (open < lines.size() && open < ended && isStartOf(lines.get(open), lastLines.get(open))) {
      lines.remove(open);
    }
    lines.addAll(lastLines.subList(Math.min(lines.size(), lastLines.size()), lastLines.size()));
    return lines;
  }

  // Its numbers may have changed, as in: printf '%s Ping ' "$(date +%T)"; slow
  private static boolean isStartOf(String start, String line) {
    return line.replaceAll("\\d+", "0").startsWith(start.replaceAll("\\d+", "0"));
  }

  private List<String> endedLines(String text) {
    int end = text.length();
    while (end > 0 && !Lines.isEnd(text.charAt(end - 1))) {
      end--;
    }
    return end == 0 ? List.of() : lines(text.substring(0, end));
  }

  private List<String> lines(String text) {
    return Lines.of(rows, text).stream().map(PageReader::plain).toList();
  }

  /** Returns a line without its escape sequences, and no longer than can ever show. */
  public static String plain(String line) {
    EscapeFilter escapes = new EscapeFilter();
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < line.length() && plain.length() < LONGEST_LINE; i++) {
      if (escapes.passes(line.charAt(i))) {
        plain.append(line.charAt(i));
      }
    }
    return plain.toString();
  }

  /** Returns text without the lines at its end that would show nothing. */
  public static String withoutBlankEnd(String text) {
    EscapeFilter escapes = new EscapeFilter();
    int end = 0;
    boolean shows = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean passes = escapes.passes(c);
      if (Lines.isEnd(c)) {
        shows = false;
      } else if (shows || (passes && !Character.isISOControl(c) && !Character.isSpaceChar(c))) {
        shows = true;
        end = i + 1;
      }
    }
    return text.substring(0, end);
  }

  private static boolean hasText(String text) {
    EscapeFilter escapes = new EscapeFilter();
    return text.chars().anyMatch(c -> escapes.passes((char) c) && c != '\r' && c != '\n' && c != 0);
  }
}
