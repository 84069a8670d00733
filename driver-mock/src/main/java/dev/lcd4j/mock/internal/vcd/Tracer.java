package dev.lcd4j.mock.internal.vcd;

import dev.lcd4j.bus.Signal;
import dev.lcd4j.mock.internal.circuit.Cable;
import dev.lcd4j.mock.internal.circuit.Signals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a module's pins as a Value Change Dump, as they change. */
public final class Tracer implements Cable.Probe {
  private final Writer out;
  private final List<Signal> wires;
  private final int mask;
  private @Nullable IOException failure;
  private long time;
  private long writtenTime = -1;
  private int levels;
  private int written;

  public Tracer(Writer out, Set<Signal> wired) {
    this.out = out;
    wires =
        Signals.ALL.stream()
            .filter(s -> s == Signal.RW || (wired.contains(s) && s != Signal.BACKLIGHT))
            .toList();
    mask = wires.stream().mapToInt(Signals::bit).sum();
    StringBuilder header =
        new StringBuilder(
            """
            $version lcd4j $end
            $comment Simulated, exact at 1 GHz $end
            $timescale 1 ns $end
            $scope module lcd $end
            """);
    for (Signal wire : wires) {
      header.append("$var wire 1 %s %s $end\n".formatted(id(wire), wire.name()));
    }
    write(header.append("$upscope $end\n$enddefinitions $end\n"));
  }

  private static char id(Signal wire) {
    return (char) ('a' + Signals.ALL.indexOf(wire));
  }

  /** Notes the levels at a time. Only the last note for each time is written. */
  @Override
  public void record(long now, int newLevels) {
    if (now != time) {
      writeChanges();
    }
    // When E falls after a read, the lines keep their level until something else moves them.
    boolean enableFell = (levels & ~newLevels & Signals.ENABLES) != 0;
    levels = enableFell ? levels & ~Signals.ENABLES : newLevels;
    time = now;
  }

  private void writeChanges() {
    int changed = writtenTime < 0 ? mask : (levels ^ written) & mask;
    if (changed == 0) {
      return;
    }
    StringBuilder text = stamp(time);
    for (Signal wire : wires) {
      if ((changed & Signals.bit(wire)) != 0) {
        text.append((levels & Signals.bit(wire)) == 0 ? '0' : '1').append(id(wire)).append('\n');
      }
    }
    write(text);
    written = levels;
  }

  private StringBuilder stamp(long now) {
    StringBuilder text = new StringBuilder();
    if (now > writtenTime) {
      text.append('#').append(now).append('\n');
      writtenTime = now;
    }
    return text;
  }

  // A full disk is no fault of the module's, so it must not set off a repair.
  private void write(CharSequence text) {
    try {
      if (failure == null) {
        out.append(text);
      }
    } catch (IOException e) {
      failure = e;
    } catch (UncheckedIOException e) {
      failure = e.getCause();
    }
  }

  /** Brings the trace up to a time after its last edge, which viewers need to show that edge. */
  public void finish(long now) {
    writeChanges();
    write(stamp(now));
    try {
      if (failure != null) {
        throw failure;
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the trace: " + e.getMessage(), e);
    }
  }
}
