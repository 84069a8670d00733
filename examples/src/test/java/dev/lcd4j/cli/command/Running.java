package dev.lcd4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.bus.Clock;
import dev.lcd4j.cli.Outcome;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.mock.MockBus;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Runs a command that keeps running, in the mock's time, and acts while it waits or reads. */
final class Running {
  private final MockBus bus;
  private final Path folder;
  private final List<String> options;
  private final TreeMap<Long, Runnable> moments = new TreeMap<>();
  private final Deque<Supplier<String>> input = new ArrayDeque<>();
  private long now;

  Running(MockBus bus, Path folder, String options) {
    this.bus = bus;
    this.folder = folder;
    this.options = List.of(options.split(" "));
  }

  /** Acts once the command has waited for so long. */
  Running at(double seconds, Runnable action) {
    moments.put((long) (seconds * 1e9), action);
    return this;
  }

  /** Acts when the command next reads, and then gives it some text. */
  Running feed(Runnable action, String text) {
    input.add(
        () -> {
          action.run();
          return text;
        });
    return this;
  }

  Outcome run(String... args) {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of(args));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Environment environment =
        new Environment(
            new Fed(),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            false,
            new Stepping(),
            wiring -> bus,
            List.of(folder));
    int exit = LcdCommand.run(all, environment);
    assertThat(moments).as("moments that never came: %s", err).isEmpty();
    assertThat(input).as("input that was never read: %s", err).isEmpty();
    return new Outcome(exit, out.toString(), err.toString());
  }

  /** Runs the command, which must succeed in silence. */
  void succeed(String... args) {
    assertThat(run(args)).isEqualTo(new Outcome(0, "", ""));
    assertThat(bus.faults()).isEmpty();
  }

  private final class Stepping implements Clock {
    @Override
    public long now() {
      return now;
    }

    @Override
    public void waitUntil(long deadline) {
      while (!moments.isEmpty() && moments.firstKey() <= deadline) {
        advanceTo(moments.firstKey());
        moments.pollFirstEntry().getValue().run();
      }
      advanceTo(deadline);
    }

    private void advanceTo(long time) {
      bus.advance(Duration.ofNanos(Math.max(0, time - now)));
      now = Math.max(now, time);
    }
  }

  private final class Fed extends InputStream {
    @Override
    public int read() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      byte[] text = (input.isEmpty() ? "" : input.poll().get()).getBytes(StandardCharsets.UTF_8);
      System.arraycopy(text, 0, into, offset, text.length);
      return text.length == 0 ? -1 : text.length;
    }
  }
}
