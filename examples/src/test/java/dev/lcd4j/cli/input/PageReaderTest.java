package dev.lcd4j.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import dev.lcd4j.bus.Clock;
import dev.lcd4j.mock.MockBus;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageReaderTest {
  private final MockBus time = MockBus.of(Model.PLAIN_8X1);
  private final Clock clock =
      new Clock() {
        @Override
        public long now() {
          return time.clock().now();
        }

        @Override
        public void waitUntil(long deadline) {
          time.advance(Duration.ofNanos(Math.max(0, deadline - now())));
        }

        @Override
        public Runnable after(Duration delay, Runnable task) {
          return time.clock().after(delay, task);
        }
      };

  /** Takes "SECONDS TEXT", with @ for a clear. Returns each new screen, and the second it came. */
  private List<String> screens(String... script) throws IOException {
    List<String> screens = new ArrayList<>();
    new PageReader(new Script(script), 2, clock)
        .follow(
            page -> {
              String screen = " " + String.join("|", page).replaceAll("\\|$", "");
              if (screens.isEmpty() || !screens.get(screens.size() - 1).endsWith(screen)) {
                screens.add(clock.now() / 1_000_000_000 + screen);
              }
            });
    return screens;
  }

  @Test
  void slowLowerRowStaysUntilItsSuccessorComes() throws IOException {
    assertThat(screens("0 @a\n", "1 Ping 1\n", "2 @b\n", "3 Ping 2\n", "4 "))
        .containsExactly("0 a", "1 a|Ping 1", "2 b|Ping 1", "3 b|Ping 2");
  }

  @Test
  void slowEndOfARowStaysToo() throws IOException {
    assertThat(screens("0 @a\n9 Ping 1\n", "1 @b\n10 Ping ", "2 2\n", "3 "))
        .containsExactly("0 a|9 Ping 1", "1 b|9 Ping 1", "2 b|10 Ping 2");
  }

  @Test
  void lastRowWithoutALineEndIsNotHeldBack() throws IOException {
    assertThat(screens("0 @a\n10", "1 @a\n1", "2 ")).containsExactly("0 a|10", "1 a|1");
  }

  @Test
  void slowLastRowWithoutALineEndStaysToo() throws IOException {
    assertThat(screens("0 @a\n", "1 Ping 1", "2 @b\n", "3 Ping 2", "4 "))
        .containsExactly("0 a", "1 a|Ping 1", "2 b|Ping 1", "3 b|Ping 2");
  }

  @Test
  void textBeforeTheFirstClearMakesNoPageLate() throws IOException {
    assertThat(screens("0 Starting\n@a\n", "1 @b\n", "2 "))
        .containsExactly("0 Starting", "0 a", "1 b");
  }

  @Test
  void oldRowGoesOnceTheScriptHasStayedSilent() throws IOException {
    assertThat(screens("0 @a\nb\n", "1 @Done\n", "60 "))
        .containsExactly("0 a|b", "1 Done|b", "6 Done");
  }

  @Test
  void endOfTheInputEndsThePageAtOnce() throws IOException {
    assertThat(screens("0 @a\nb\n", "1 @Done\n")).containsExactly("0 a|b", "1 Done|b", "1 Done");
  }

  @Test
  void scriptThatWasVerySlowIsWaitedFor() throws IOException {
    assertThat(screens("0 @a\n", "8 x\n", "9 @b\n", "18 y\n", "19 "))
        .containsExactly("0 a", "8 a|x", "9 b|x", "18 b|y");
  }

  @Test
  void pageThatAFormFeedEndsShowsOnlyWhole() throws IOException {
    assertThat(screens("0 a\n", "1 b\fc\n", "2 d\f")).containsExactly("1 a|b", "2 c|d");
  }

  private final class Script extends Reader {
    private final Deque<String> steps;

    Script(String... steps) {
      this.steps = new ArrayDeque<>(List.of(steps));
    }

    private long due() {
      return steps.isEmpty() ? 0 : Long.parseLong(steps.peek().split(" ", 2)[0]) * 1_000_000_000;
    }

    @Override
    public boolean ready() {
      // A pipe that has ended has nothing waiting.
      return clock.now() >= due() && !steps.isEmpty() && !steps.peek().matches("\\d+ ");
    }

    @Override
    public int read(char[] into, int offset, int length) {
      clock.waitUntil(due());
      String text = steps.isEmpty() ? "" : steps.poll().split(" ", 2)[1];
      text = text.replace("@", "\033[H\033[2J\033[3J");
      text.getChars(0, text.length(), into, offset);
      return text.isEmpty() ? -1 : text.length();
    }

    @Override
    public void close() {}
  }
}
